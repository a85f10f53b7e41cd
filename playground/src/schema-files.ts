import { Editor } from "./editor.js";
import { find } from "./elements.js";
import { fileNameOf } from "./memory-host.js";
import type { Problem } from "./problems.js";

const EMPTY_SCHEMA = '<xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema">\n  \n</xs:schema>\n';

/** The open schemas, and the controls that choose, edit, rename, add and remove them. */
export class SchemaFiles {
  readonly texts = new Map<string, string>();
  readonly #list = find("#schema-file", HTMLSelectElement);
  readonly #name = find("#schema-name", HTMLInputElement);
  readonly #editor: Editor;
  readonly #onChange: () => void;
  #problems: readonly Problem[] = [];

  constructor(onChange: () => void) {
    this.#onChange = onChange;
    this.#editor = new Editor("#schema-editor", (text) => {
      this.texts.set(this.#list.value, text);
      onChange();
    });
    this.#list.addEventListener("change", () => this.#show(this.#list.value));
    this.#name.addEventListener("change", () => this.#rename(fileNameOf(this.#name.value.trim())));
    find("#add", HTMLElement).addEventListener("click", () => this.#addEmpty());
    find("#remove", HTMLElement).addEventListener("click", () => this.#remove());
  }

  /** Replaces the files of the same names, and shows the first. */
  add(files: ReadonlyMap<string, string>): void {
    for (const [name, text] of files) this.texts.set(name, text);
    this.#show([...files.keys()][0] ?? this.#list.value);
    this.#onChange();
  }

  mark(problems: readonly Problem[]): void {
    this.#problems = problems;
    this.#editor.mark(problems.filter(({ file }) => file === this.#list.value));
  }

  reveal(problem: Problem): void {
    if (problem.file === undefined || !this.texts.has(problem.file)) return;
    if (problem.file !== this.#list.value) this.#show(problem.file);
    this.#editor.reveal(problem);
  }

  #show(name: string): void {
    this.#list.replaceChildren(...[...this.texts.keys()].map((file) => new Option(file, file)));
    this.#list.value = this.#name.value = name;
    this.#editor.text = this.texts.get(name) ?? "";
    this.mark(this.#problems);
  }

  #addEmpty(): void {
    let number = 1;
    while (this.texts.has(`schema${number}.xsd`)) number++;
    this.add(new Map([[`schema${number}.xsd`, EMPTY_SCHEMA]]));
  }

  #remove(): void {
    this.texts.delete(this.#list.value);
    if (this.texts.size === 0) this.#addEmpty();
    else this.add(this.texts);
  }

  #rename(name: string): void {
    const isFree = name !== "" && (name === this.#list.value || !this.texts.has(name));
    this.#name.setCustomValidity(isFree ? "" : "Give a name that no other open file has.");
    if (!this.#name.reportValidity()) return;
    this.texts.delete(this.#list.value);
    this.add(new Map([[name, this.#editor.text]]));
  }
}
