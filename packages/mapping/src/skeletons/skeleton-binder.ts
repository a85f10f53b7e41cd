import type { SimpleTypeComponent } from "@xsdbind/frontend";
import type { Entries } from "../bind/definitions.js";
import { documentationOf } from "../bind/documentation.js";
import { simpleValueType } from "../bind/value-types.js";
import type { Context } from "../context.js";
import type { Shape } from "../members/shape.js";
import { nonEmpty, record, reference } from "../model/expressions.js";
import type { Expression } from "../model/model.js";
import { entryOf } from "../tables.js";
import { callbacksOf, fixedCallback, type Listening } from "./callbacks.js";
import type { SkeletonBinding } from "./model.js";

/** Binds types, bases first, to skeleton classes. */
export class SkeletonBinder {
  private readonly context: Context;
  private readonly bound = new Map<Shape, { binding: SkeletonBinding; all: Listening[]; own: Listening[] }>();

  constructor(context: Context) {
    this.context = context;
  }

  bind(shape: Shape): SkeletonBinding[] {
    const { context } = this;
    const { type } = shape;
    const base = shape.base && entryOf(this.bound, shape.base);
    const own = callbacksOf(context, shape, base?.all ?? []);
    const binding: SkeletonBinding = {
      ...this.common(type),
      base: base?.binding,
      subtypes: context.hierarchy.subtypesOf(type).map((subtype) => context.symbols.get(subtype, "class")),
      isAbstractType: type.abstract,
      result: context.mapped.get(type)?.result ?? base?.binding.result,
      callbacks: own.map(({ callback }) => callback),
    };
    this.bound.set(shape, { binding, own, all: [...(base?.all ?? []), ...own] });
    return [binding];
  }

  /** A simple type has a skeleton only if the type map gives it another type. */
  bindSimple(type: SimpleTypeComponent): SkeletonBinding[] {
    const result = this.context.mapped.get(type)?.result;
    if (!result) return [];
    const callbacks = [fixedCallback("value", simpleValueType(this.context, type, "value"))];
    return [
      { ...this.common(type), base: undefined, subtypes: [], isAbstractType: false, result, callbacks },
    ];
  }

  /** What a descriptor says of the callbacks that its type adds. */
  definitionOf(shape: Shape): Entries {
    return { callbacks: nonEmpty(entryOf(this.bound, shape).own.map((each) => this.define(each))) };
  }

  private define({ callback, element, attribute }: Listening): Expression {
    const { name, role, parsers, takesValues } = callback;
    const declaration = element ?? attribute?.use.declaration;
    const isReference = element !== undefined && element.substitutes.length > 0;
    const convertsValue =
      declaration?.type.kind === "simpleType" && parsers.length > 0 && !takesValues && !isReference;
    return record({
      name,
      for: role === "element" ? undefined : role,
      ref: isReference ? reference(this.context.symbols.get(element, "descriptor")) : undefined,
      local: isReference || declaration?.name === name ? undefined : declaration?.name,
      namespace: (!isReference && declaration?.namespace) || undefined,
      converts:
        convertsValue || (isReference && !takesValues && element.type.kind === "simpleType") || undefined,
    });
  }

  private common(
    type: Shape["type"] | SimpleTypeComponent,
  ): Pick<SkeletonBinding, "kind" | "symbol" | "doc" | "typeName"> {
    const { symbols, inventory } = this.context;
    return {
      kind: "skeleton",
      symbol: symbols.get(type, "class"),
      doc: documentationOf(type.documentation ?? inventory.documentationByType.get(type)),
      typeName: symbols.get(type, "type").name,
    };
  }
}
