import { type ExpandedName, inNamespace, joinWithOr, rootPlanOf, type SoapOperation } from "@xsdbind/runtime";
import { SoapFault } from "../fault.js";
import { quoteUri } from "../http/content-type.js";

/** Finds the operation of a request by its action, and by the first element in its body. */
export class Dispatcher {
  private readonly operations: readonly SoapOperation[];
  private readonly byAction = new Map<string, SoapOperation[]>();

  constructor(operations: readonly SoapOperation[]) {
    this.operations = operations;
    for (const operation of operations) {
      for (const action of new Set([operation.soapAction, operation.addressingAction])) {
        if (!action) continue;
        const key = quoteUri(action);
        this.byAction.set(key, [...(this.byAction.get(key) ?? []), operation]);
      }
    }
  }

  /**
   * A request is held to each action that the binding knows, since a gateway may have let it pass for that one.
   * @throws SoapFault unless exactly one operation fits.
   */
  find(actions: readonly string[], first: ExpandedName | undefined): SoapOperation {
    const [stated, ...others] = actions
      .map((action) => this.byAction.get(quoteUri(action)))
      .filter((each) => each !== undefined);
    const named = stated?.filter((operation) => others.every((each) => each.includes(operation)));
    if (named?.length === 1) return named[0]!;
    let fitting: readonly SoapOperation[] = [];
    for (const fits of [isElementOf, isWrapperOf, isPartOf])
      if (fitting.length === 0) fitting = (named ?? this.operations).filter((each) => fits(each, first));
    const withoutAction = fitting.filter(({ soapAction }) => !soapAction);
    const [only, other] = withoutAction.length === 1 ? withoutAction : fitting;
    if (only && !other) return only;
    const found = first ? `<${first.local}> ${inNamespace(first.namespace)}` : "an empty <Body>";
    const reason = only
      ? `found ${found} and no action that tells whether it is for ${joinWithOr(fitting.map(({ name }) => `"${name}"`))}`
      : `found ${found}, which no operation${named ? " with this action" : ""} takes`;
    throw new SoapFault({ code: "Client", reason });
  }
}

function isElementOf({ input }: SoapOperation, first: ExpandedName | undefined): boolean {
  if (!input || !first) return !input && !first;
  const { name, namespace = "" } = input.definition;
  return input.kind === "element" && name === first.local && namespace === first.namespace;
}

/** The namespaces of rpc wrappers vary in practice. */
function isWrapperOf({ input, style }: SoapOperation, first: ExpandedName | undefined): boolean {
  return style === "rpc" && input?.kind === "element" && input.definition.name === first?.local;
}

function isPartOf({ input }: SoapOperation, first: ExpandedName | undefined): boolean {
  if (input?.kind !== "complex" || !first) return false;
  const { type } = rootPlanOf(input).field.first!.element!;
  return type.model.termsByName.get(first.namespace, first.local) !== undefined;
}
