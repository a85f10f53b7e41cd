import { generate, type GeneratedFile, type SchemaSet } from "@xsdbind/compiler";
import { drawDiagram } from "./diagram.js";
import { find, html } from "./elements.js";
import { highlight } from "./highlight.js";
import { memoryHost } from "./memory-host.js";
import { boxesOf } from "./type-boxes.js";
import { Viewport } from "./viewport.js";

const LEGEND = "Solid arrow: contains. Dashed arrow: derives from. @ attribute, ? optional, [] repeats.";

/** Shows the diagram, or the files of one generator. */
export class TypesView {
  readonly #output = find("#types", HTMLElement);
  readonly #note = find("#types-note", HTMLElement);
  readonly #list = find("#generated-file", HTMLSelectElement);
  readonly #viewport = new Viewport(this.#output);
  #files: readonly GeneratedFile[] = [];

  constructor() {
    this.#list.addEventListener("change", () => this.#showFile());
  }

  /** The next diagram is of other schemas, and is shown whole. */
  refit(): void {
    this.#viewport.fit();
  }

  async show(schemaSet: SchemaSet | undefined, texts: ReadonlyMap<string, string>): Promise<void> {
    const view = find("#views :checked", HTMLInputElement).value;
    const command = view === "tree" || view === "parser" ? view : undefined;
    this.#list.hidden = !schemaSet || !command;
    this.#note.hidden = !schemaSet;
    this.#viewport.show(undefined);
    if (!schemaSet) this.#output.replaceChildren(html("p", "placeholder", "The schemas have errors."));
    else if (command) await this.#showCode(command, texts);
    else this.#showDiagram(schemaSet);
  }

  #showDiagram(schemaSet: SchemaSet): void {
    const { boxes, isCut } = boxesOf(schemaSet);
    const diagram = boxes.length > 0 ? drawDiagram(boxes) : undefined;
    this.#output.replaceChildren(diagram ?? html("p", "placeholder", "No types yet."));
    this.#viewport.show(diagram);
    this.#note.textContent = isCut ? `Only the first ${boxes.length} boxes are drawn. ${LEGEND}` : LEGEND;
  }

  async #showCode(command: "tree" | "parser", texts: ReadonlyMap<string, string>): Promise<void> {
    const schemas = [...texts.keys()];
    const { files, diagnostics } = await generate({ command, schemas }, memoryHost(texts));
    const chosen = this.#list.value;
    this.#files = files;
    this.#list.replaceChildren(...files.map(({ path }) => new Option(path, path, false, path === chosen)));
    this.#note.textContent =
      files.length > 0
        ? `xsdbind ${command} ${schemas.join(" ")}`
        : diagnostics.map(({ message }) => message).join("; ");
    this.#showFile();
  }

  #showFile(): void {
    this.#output.replaceChildren(highlight(this.#files[this.#list.selectedIndex]?.text ?? ""));
  }
}
