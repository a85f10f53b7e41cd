import type { LoadedSchema } from "@xsdbind/compiler";
import { likelyRoots, rootChoice, type RootChoice, rootPlanOf, sample, serialize } from "@xsdbind/runtime";
import { type BoundOperation, formatMessage, operationsIn, sampleRequest } from "@xsdbind/soap/any-message";
import { find } from "./elements.js";

/** The controls that say which sample to make. */
export class SampleControls {
  readonly #list = find("#sample-root", HTMLSelectElement);
  readonly #optional = find("#sample-optional", HTMLInputElement);
  readonly #button = find("#sample", HTMLButtonElement);
  #anyRoot: RootChoice | undefined;
  #requests = new Map<string, BoundOperation>();

  /** Lists the operations of a WSDL, and then the roots of the schemas, with those that look like documents first. */
  offer(schema: LoadedSchema | undefined): void {
    this.#button.disabled = true;
    // While the schemas have errors, the list keeps the user's choice.
    if (!schema) return;
    this.#anyRoot = schema.anyRoot;
    const operations = operationsIn(schema.soapBindings ?? []);
    this.#requests = new Map(operations.map((each) => [`${each.key}() of ${each.binding.name}`, each]));
    const roots = rootPlanOf(schema.anyRoot);
    const likely = likelyRoots(roots).map(({ kind }) => kind);
    const labels = new Set([...this.#requests.keys(), ...likely, ...roots.field.children.keys()]);
    const chosen = this.#list.value;
    this.#list.replaceChildren(
      ...[...labels].map((label) => new Option(label, label, false, label === chosen)),
    );
    this.#list.hidden = labels.size < 2;
    this.#button.disabled = labels.size === 0;
  }

  /** @throws XsdError if there is no valid sample. */
  make(): string {
    const options = { optional: this.#optional.checked };
    const request = this.#requests.get(this.#list.value);
    if (request) return formatMessage(sampleRequest(request.operation, options));
    const { definition } = this.#anyRoot!;
    const elements = definition.elements.filter(
      (root) => ("kind" in root ? root.definition.name : root[0]) === this.#list.value,
    );
    const root = rootChoice(() => ({ ...definition, elements }));
    return serialize(root, sample(root, options));
  }
}
