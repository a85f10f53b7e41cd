import { likelyRoots, rootChoice, type RootChoice, rootPlanOf, sample, serialize } from "@xsdbind/runtime";
import { find } from "./elements.js";

/** The controls that say which sample to make. */
export class SampleControls {
  readonly #list = find("#sample-root", HTMLSelectElement);
  readonly #optional = find("#sample-optional", HTMLInputElement);
  readonly #button = find("#sample", HTMLButtonElement);
  #anyRoot: RootChoice | undefined;

  /** Lists the roots of the schemas, with those that look like documents first. */
  offer(anyRoot: RootChoice | undefined): void {
    this.#anyRoot = anyRoot;
    this.#button.disabled = !anyRoot?.definition.elements.length;
    // While the schemas have errors, the list keeps the user's choice.
    if (!anyRoot) return;
    const roots = rootPlanOf(anyRoot);
    const kinds = new Set([...likelyRoots(roots).map(({ kind }) => kind), ...roots.field.children.keys()]);
    const chosen = this.#list.value;
    this.#list.replaceChildren(...[...kinds].map((kind) => new Option(kind, kind, false, kind === chosen)));
    this.#list.hidden = kinds.size < 2;
  }

  /** @throws XsdError if there is no valid sample. */
  make(): string {
    const { definition } = this.#anyRoot!;
    const elements = definition.elements.filter(
      (root) => ("kind" in root ? root.definition.name : root[0]) === this.#list.value,
    );
    const root = rootChoice(() => ({ ...definition, elements }));
    return serialize(root, sample(root, { optional: this.#optional.checked }));
  }
}
