import type { Context } from "../context.js";
import { SET_MODULE } from "../layout/module-paths.js";
import { lazyDescriptor, record, reference, standardDescriptor } from "../model/expressions.js";
import type { Binding, ModuleSymbol, TypeExpression } from "../model/model.js";
import { runtimeType, symbolType, unionOfDistinct } from "../model/type-expressions.js";
import { kindsOfRoots } from "../names/kinds.js";
import { aliasWithLiteralForm } from "./aliases.js";
import type { Definitions } from "./definitions.js";
import type { JsonTypes } from "./json-types.js";
import { REFUSAL, serializeDefaultsOf } from "./root-functions.js";
import { elementValueType, itemType } from "./value-types.js";

/** `anyRoot`, its types and its two functions. */
export function bindAnyRoot(
  context: Context,
  definitions: Definitions,
  json: JsonTypes | undefined,
): Binding[] {
  const inSet = (name: string): ModuleSymbol => ({ name, module: SET_MODULE });
  const roots = [...kindsOfRoots(context)];
  const rootsType = (view: "value" | "init"): TypeExpression =>
    unionOfDistinct(roots.map(([element, kind]) => itemType(kind, elementValueType(context, element, view))));
  const elements = roots.map(([element, kind]) => {
    const descriptor = reference(definitions.element(element));
    return kind === element.name ? descriptor : [kind, descriptor];
  });
  const [exported, value, input] = [inSet("anyRoot"), inSet("AnyRoot"), inSet("AnyRootInit")];
  const types = [symbolType(value), symbolType(input)];
  const definition = record({ elements, schema: definitions.shared.schemaInfo() });
  const descriptor = context.skeletons
    ? exported
    : definitions.shared.symbolOf("anyRoot", "bareAnyRoot", () => ({
        type: runtimeType("BareRootChoice", ...types),
        value: lazyDescriptor("bareRootChoice", definition),
      }));
  const alias = {
    symbol: value,
    doc: "A document with any global element as its root.",
    type: rootsType("value"),
  };
  const parser: Binding = {
    kind: "parser",
    symbol: inSet("parseAnyRoot"),
    doc: `Reads a document, whatever its root. ${REFUSAL}`,
    descriptor,
    type: symbolType(value),
  };
  const { anyRootJson } = context.symbols;
  const described: Binding[] = [
    ...aliasWithLiteralForm(alias, input, rootsType("init")),
    ...(json && anyRootJson ? [json.bindAnyRoot(anyRootJson)] : []),
    {
      kind: "constant",
      symbol: exported,
      doc: "Describes a document with any global element as its root.",
      type: runtimeType("RootChoice", ...types, ...(anyRootJson ? [symbolType(anyRootJson)] : [])),
      value: context.skeletons
        ? lazyDescriptor("rootChoice", definition)
        : standardDescriptor("rootChoice", descriptor),
    },
  ];
  if (context.skeletons) return described;
  return [
    ...described,
    ...(context.options.suppressParsing ? [] : [parser]),
    {
      kind: "serializer",
      symbol: inSet("serializeAnyRoot"),
      doc: `Writes a document, whatever its root. ${REFUSAL}`,
      descriptor,
      type: symbolType(input),
      defaultOptions: serializeDefaultsOf(context.options),
    },
  ];
}
