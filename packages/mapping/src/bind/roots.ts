import type { ElementDeclaration } from "@xsdbind/frontend";
import type { Context } from "../context.js";
import {
  lazyDescriptor,
  record,
  reference,
  runtimeType,
  symbolType,
  unionOfDistinct,
} from "../expressions.js";
import { SET_MODULE } from "../layout/module-paths.js";
import { occupantsOf } from "../members/shape.js";
import type { Binding, ModuleSymbol, RootFunctionBinding, TypeExpression } from "../model.js";
import { groupBy } from "../names/allocate.js";
import { qualifiedName } from "../names/kinds.js";
import { namedNamespacesOf } from "../names/namespace-groups.js";
import type { NamingOptions } from "../names/options.js";
import { aliasWithLiteralForm } from "./classes.js";
import type { Definitions } from "./definitions.js";
import { documentationOf, inCode, summaryOf } from "./documentation.js";
import { elementValueType, itemsType, itemType } from "./value-types.js";

const REFUSAL = "Throws an `XsdError` if it is not valid.";

/** A global element's descriptor, its root functions, and the union of its substitutes. */
export function bindElement(
  context: Context,
  definitions: Definitions,
  element: ElementDeclaration,
): Binding[] {
  const { symbols } = context;
  const descriptor = symbols.get(element, "descriptor");
  const value = elementValueType(context, element, "value");
  const input = elementValueType(context, element, "init");
  const tag = inCode(`<${element.name}>`);
  const doc = documentationOf(element.documentation);
  const bindings: Binding[] = [
    {
      kind: "constant",
      symbol: descriptor,
      doc,
      type: runtimeType("ElementDescriptor", value, input),
      value: definitions.globalElement(element),
    },
  ];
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
      presets: writePresetsOf(context.namerFor(element.document).options),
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
  ];
}

/** `anyRoot`, its types and its two functions. */
export function bindAnyRoot(context: Context, definitions: Definitions): Binding[] {
  const inSet = (name: string): ModuleSymbol => ({ name, module: SET_MODULE });
  const roots = [...kindsOfRoots(context)];
  const rootsType = (view: "value" | "init"): TypeExpression =>
    unionOfDistinct(roots.map(([element, kind]) => itemType(kind, elementValueType(context, element, view))));
  const elements = roots.map(([element, kind]) => {
    const descriptor = reference(context.symbols.get(element, "descriptor"));
    return kind === element.name ? descriptor : [kind, descriptor];
  });
  const [descriptor, value, input] = [inSet("anyRoot"), inSet("AnyRoot"), inSet("AnyRootInit")];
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
  const described: Binding[] = [
    ...aliasWithLiteralForm(alias, input, rootsType("init")),
    {
      kind: "constant",
      symbol: descriptor,
      doc: "Describes a document with any global element as its root.",
      type: runtimeType("RootChoice", symbolType(value), symbolType(input)),
      value: lazyDescriptor("rootChoice", record({ elements, schema: definitions.shared.schemaInfo() })),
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
      presets: writePresetsOf(context.options),
    },
  ];
}

function writePresetsOf({ omitDefaultAttributes }: NamingOptions): RootFunctionBinding["presets"] {
  return omitDefaultAttributes ? { omitDefaults: true } : undefined;
}

/** On a clash, only a root in the namespace of a named schema keeps its bare name, and only if it is the one. */
export function kindsOfRoots({ schemaSet, groups, roots }: Context): Map<ElementDeclaration, string> {
  const named = namedNamespacesOf(schemaSet);
  const kinds = new Map<ElementDeclaration, string>();
  for (const namesakes of groupBy(roots, ({ name }) => name).values()) {
    const favoured =
      namesakes.length === 1 ? namesakes : namesakes.filter(({ namespace }) => named.has(namespace));
    for (const element of namesakes) {
      const isBare = favoured.length === 1 && favoured[0] === element;
      kinds.set(element, isBare ? element.name : qualifiedName(groups, element.namespace, element.name));
    }
  }
  return kinds;
}
