import {
  describeValue,
  type Descriptor,
  isObject,
  type NoInference,
  reasonOf,
  refusal,
} from "@xsdbind/runtime";
import { XML_NAMESPACE } from "@xsdbind/xml";
import { anyFromDom } from "./any-element.js";
import { declarationsAround } from "./dom-names.js";
import {
  type DomElement,
  type DomNode,
  firstElementIn,
  isDocument,
  isElement,
  NodeType,
} from "./dom-types.js";
import { linkedDomOf } from "./linked-dom.js";
import { nodeOf, objectOf } from "./links.js";
import { stringValueOf } from "./xpath/data-model.js";
import { evaluateXPath } from "./xpath/evaluate-xpath.js";
import { prefixesIn } from "./xpath/tokenize.js";

/** Prefix to namespace, beside the document's own prefixes. "" is for element names without a prefix. */
export type Namespaces = Readonly<Record<string, string>>;

/** The model values of the selected nodes in document order, or the number, string or boolean computed. */
export type SelectResult = unknown[] | number | string | boolean;

/** A class, whatever the access to its constructor; or `String`, `Number`, `Boolean` or `BigInt`. */
type Class = Function & { readonly prototype: unknown };

type InstanceOf<Type extends Class> = Type extends
  StringConstructor | NumberConstructor | BooleanConstructor | BigIntConstructor
  ? ReturnType<Type>
  : Type["prototype"];

/**
 * Evaluates XPath 1.0 at an object from `parseKeepingDom`, and keeps the results of one class.
 * @throws XsdError if the expression is wrong, or the object has no node.
 * @example
 * ```ts examples/xpath/main.ts
 * const namespaces = { g: "urn:example:garden" };
 * for (const date of select(garden, "//g:sown", XsDate, namespaces)) console.log(`sown in ${date.year}`);
 * console.log(`total height as read: ${select(garden, "sum(//@height)")}`);
 * ```
 */
export function select<Type extends Class>(
  object: object,
  xpath: string,
  type: Type,
  namespaces?: Namespaces,
): InstanceOf<Type>[];
/** Evaluates XPath 1.0 at an object from `parseKeepingDom`, on the document as it was read. */
export function select(object: object, xpath: string, namespaces?: Namespaces): SelectResult;
/** Evaluates XPath 1.0 at the root element of a value as it is now, and keeps the results of one class. */
export function select<Value, Input, Type extends Class>(
  descriptor: Descriptor<Value, Input>,
  value: NoInference<Value | Input>,
  xpath: string,
  type: Type,
  namespaces?: Namespaces,
): InstanceOf<Type>[];
/** Evaluates XPath 1.0 at the root element of a value as it is now. Each call writes it to a new DOM. */
export function select<Value, Input>(
  descriptor: Descriptor<Value, Input>,
  value: NoInference<Value | Input>,
  xpath: string,
  namespaces?: Namespaces,
): SelectResult;
export function select(subject: object, ...rest: unknown[]): SelectResult {
  const hasDescriptor = typeof rest[1] === "string";
  const context = hasDescriptor
    ? linkedDomOf(subject as Descriptor, rest.shift())
    : nodeOf<DomElement>(subject);
  if (!context) {
    const message = `found ${describeValue(subject)} with no DOM node, expected an object from parseKeepingDom; for any other, call select(descriptor, value, xpath)`;
    throw refusal("wrong-type", message);
  }
  const [expression, type] = rest;
  const namespaces = rest.slice(1).find(isObject) as Namespaces | undefined;
  const selection = query(context, expression, namespaces ?? {});
  if (typeof type !== "function") return selection;
  const values = Array.isArray(selection) ? selection : [selection];
  return values.filter((value) => value !== null && Object(value) instanceof type);
}

function query(context: DomElement, expression: unknown, given: Namespaces): SelectResult {
  if (typeof expression !== "string")
    throw refusal("invalid-xpath", `found ${describeValue(expression)}, expected XPath as a string`);
  const inScope = [...declarationsAround(context)].filter(([prefix, namespace]) => prefix && namespace);
  const namespaces = new Map([...inScope, ...Object.entries(given), ["xml", XML_NAMESPACE]]);
  // The package would notice only if a node reached that step.
  const unbound = prefixesIn(expression).find((prefix) => !namespaces.has(prefix));
  const quoted = JSON.stringify(expression);
  if (unbound !== undefined) {
    const bound = [...namespaces.keys()].filter(Boolean).join(", ");
    throw refusal(
      "invalid-xpath",
      `found the unbound prefix "${unbound}" in the XPath ${quoted}, expected one of: ${bound}`,
    );
  }
  let result;
  try {
    result = evaluateXPath(expression, context, namespaces);
  } catch (error) {
    throw refusal("invalid-xpath", `cannot evaluate ${quoted} as XPath 1.0: ${reasonOf(error)}`);
  }
  return Array.isArray(result) ? result.map(valueOf) : result;
}

/** A node that the model has no value for is given as the content of a wildcard would be. */
function valueOf(selected: DomNode): unknown {
  const isRoot = isDocument(selected) || selected.nodeType === NodeType.fragment;
  const node = (isRoot && firstElementIn(selected)) || selected;
  const value = objectOf(node);
  if (value !== undefined) return value;
  if (isElement(node)) return anyFromDom(node);
  const text = stringValueOf(node);
  if (node.nodeType === NodeType.comment) return { comment: text };
  return node.nodeType === NodeType.instruction ? { target: node.nodeName, data: text } : text;
}
