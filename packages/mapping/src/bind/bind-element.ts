import type { ElementDeclaration } from "@xsdbind/frontend";
import type { Context } from "../context.js";
import { isPruned } from "../layout/options.js";
import { occupantsOf } from "../members/shape.js";
import type { Binding } from "../model/model.js";
import { runtimeType } from "../model/type-expressions.js";
import { aliasWithLiteralForm } from "./aliases.js";
import type { Definitions } from "./definitions.js";
import { documentationOf, inCode, summaryOf } from "./documentation.js";
import type { JsonTypes } from "./json-types.js";
import { REFUSAL, serializeDefaultsOf } from "./root-functions.js";
import { elementValueType, itemsType } from "./value-types.js";

/** A global element's descriptor, its root functions, and the union of its substitutes. */
export function bindElement(
  context: Context,
  definitions: Definitions,
  element: ElementDeclaration,
  json: JsonTypes | undefined,
): Binding[] {
  const { symbols } = context;
  const descriptor = definitions.element(element);
  const value = elementValueType(context, element, "value");
  const input = elementValueType(context, element, "init");
  const tag = inCode(`<${element.name}>`);
  const doc = documentationOf(element.documentation);
  const bindings: Binding[] = [];
  // Each exported name costs time at start-up. Skeletons have no other descriptor to refer to.
  if (
    !isPruned(context.options) ||
    context.roots.has(element) ||
    context.messageElements.has(element) ||
    context.skeletons
  ) {
    bindings.push({
      kind: "constant",
      symbol: symbols.get(element, "descriptor"),
      doc,
      type: runtimeType("ElementDescriptor", value, input, ...(json ? [json.element(element)] : [])),
      value: definitions.exportedElement(element),
    });
  }
  const parser = symbols.find(element, "parser");
  const serializer = symbols.find(element, "serializer");
  const item = symbols.find(element, "type");
  if (parser) {
    const about = documentationOf(`Reads a ${tag} document. ${REFUSAL}`, summaryOf(doc));
    bindings.push({ kind: "parser", symbol: parser, doc: about, descriptor, type: value });
  }
  if (serializer) {
    bindings.push({
      kind: "serializer",
      symbol: serializer,
      doc: `Writes a ${tag} document. ${REFUSAL}`,
      descriptor,
      type: input,
      defaultOptions: serializeDefaultsOf(context.namerFor(element.document).options),
    });
  }
  if (!item) return bindings;
  const occupants = occupantsOf(element);
  const alias = {
    symbol: item,
    doc: `An element that can stand for ${tag}.`,
    type: itemsType(context, occupants, "value"),
  };
  return [
    ...bindings,
    ...aliasWithLiteralForm(alias, symbols.get(element, "init"), itemsType(context, occupants, "init")),
    ...(json?.bindElement(element) ?? []),
  ];
}
