import { find, html } from "./elements.js";
import type { Problem } from "./problems.js";

/** As `--code` in the style sheet. */
const LINE_HEIGHT = 20;

/** A native text area, with line numbers and marks drawn behind it. */
export class Editor {
  readonly #area: HTMLTextAreaElement;
  readonly #numbers = html("pre", "");
  readonly #marks = html("div", "");

  constructor(selector: string, onEdit: (text: string) => void) {
    const area = (this.#area = find(`${selector} textarea`, HTMLTextAreaElement));
    const backdrop = html("div", "backdrop", this.#marks, this.#numbers);
    backdrop.ariaHidden = "true";
    area.before(backdrop);
    area.addEventListener("scroll", () => (backdrop.style.translate = `0 ${-area.scrollTop}px`));
    area.addEventListener("input", () => {
      this.#numberLines();
      onEdit(area.value);
    });
  }

  get text(): string {
    return this.#area.value;
  }

  set text(text: string) {
    this.#area.value = text;
    this.#area.setSelectionRange(0, 0);
    this.#area.scrollTo(0, 0);
    this.#numberLines();
  }

  mark(problems: readonly Problem[]): void {
    this.#area.ariaInvalid = String(problems.some(({ severity }) => severity === "error"));
    this.#marks.replaceChildren();
    for (const [line, severity] of new Map(problems.map(({ line, severity }) => [line, severity]))) {
      if (line === undefined) continue;
      const mark = this.#marks.appendChild(html("div", `mark ${severity}`));
      mark.style.top = `${(line - 1) * LINE_HEIGHT}px`;
    }
  }

  reveal({ line = 1, column = 1 }: Problem): void {
    const offset = this.text.split("\n", line - 1).reduce((sum, { length }) => sum + length + 1, column - 1);
    this.#area.setSelectionRange(offset, offset);
    this.#area.focus();
    this.#area.scrollTop = line * LINE_HEIGHT - this.#area.clientHeight / 2;
  }

  #numberLines(): void {
    this.#numbers.textContent = this.text
      .split("\n")
      .map((_, index) => index + 1)
      .join("\n");
  }
}
