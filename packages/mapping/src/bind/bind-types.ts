import type { SimpleTypeComponent, TypeDefinition } from "@xsdbind/frontend";
import type { Context } from "../context.js";
import type { Binding } from "../model/model.js";
import { runtimeType, symbolType } from "../model/type-expressions.js";
import { nameEnumerators } from "../names/enumerators.js";
import { SkeletonBinder } from "../skeletons/skeleton-binder.js";
import { entryOf } from "../tables.js";
import { enumeratorsOf } from "../values/literals.js";
import { ClassBinder } from "./classes.js";
import { defineComplexType } from "./complex-definition.js";
import type { Definitions } from "./definitions.js";
import { describeFacets, documentationOf } from "./documentation.js";
import type { JsonTypes } from "./json-types.js";
import { complexValueType, simpleValueType, structureOf } from "./value-types.js";

/** The bindings of each type that has a name in the output. */
export function bindTypes(
  context: Context,
  definitions: Definitions,
  json: JsonTypes | undefined,
): Map<TypeDefinition, Binding[]> {
  const skeletons = context.skeletons && new SkeletonBinder(context);
  const classes = skeletons ?? new ClassBinder(context);
  const bind = (type: TypeDefinition): Binding[] => {
    const symbol = context.symbols.get(type, "descriptor");
    if (type.kind === "simpleType") {
      const types = [simpleValueType(context, type, "value"), simpleValueType(context, type, "init")];
      const value = definitions.simpleType(type);
      return [
        declareSimpleType(context, type),
        ...(json?.bindType(type) ?? []),
        ...(skeletons?.bindSimple(type) ?? []),
        { kind: "constant", symbol, doc: undefined, type: runtimeType("SimpleType", ...types), value },
      ];
    }
    const shape = entryOf(context.shapes, type);
    const types = [complexValueType(context, type, "value"), complexValueType(context, type, "init")];
    if (json) types.push(symbolType(context.symbols.get(type, "json")));
    const declared = [...classes.bind(shape), ...(json?.bindType(type) ?? [])];
    const value = defineComplexType(context, definitions, shape, skeletons?.definitionOf(shape));
    return [
      ...declared,
      { kind: "constant", symbol, doc: undefined, type: runtimeType("ComplexType", ...types), value },
    ];
  };
  return new Map(context.inventory.types.map(({ type }) => [type, bind(type)]));
}

function declareSimpleType(context: Context, type: SimpleTypeComponent): Binding {
  const symbol = context.symbols.get(type, "type");
  const doc = documentationOf(
    type.documentation ?? context.inventory.documentationByType.get(type),
    describeFacets(type),
  );
  const enumerators = enumeratorsOf(context, type);
  if (!enumerators) return { kind: "alias", symbol, doc, type: structureOf(context, type, "value") };
  const keys = nameEnumerators(
    enumerators.map(({ value }) => value),
    context.namerFor(type.document),
  );
  return {
    kind: "enumeration",
    symbol,
    doc,
    enumerators: enumerators.map((each) => ({
      ...each,
      key: entryOf(keys, each.value),
      doc: documentationOf(each.doc),
    })),
  };
}
