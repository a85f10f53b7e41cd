import type { Context } from "../context.js";
import { generatedClassOf, instanceClassOf } from "../custom/class-symbols.js";
import { type Choice, choicesOf } from "../members/choices.js";
import { heldTypeOf, type Member, ownItemFields, type Shape } from "../members/shape.js";
import type { Binding, ModuleSymbol, Property, TypeExpression } from "../model/model.js";
import {
  areSameType,
  globalType,
  intersectionType,
  literalType,
  objectType,
  runtimeType,
  symbolType,
  unionType,
} from "../model/type-expressions.js";
import { entryOf } from "../tables.js";
import { isNameable } from "../type-facts.js";
import { holdsBigints } from "../values/bigints.js";
import { withAccessors } from "./accessors.js";
import { aliasWithLiteralForm } from "./aliases.js";
import { documentationOf } from "./documentation.js";
import { type DeclaredField, narrow, type Narrowing } from "./narrowing.js";
import { Properties } from "./properties.js";
import { itemType, taggedInit, termItemsType } from "./value-types.js";

/** What a subclass needs to know of its base class. */
interface Heritage {
  readonly declarations: ReadonlyMap<string, DeclaredField>;
  readonly init: ModuleSymbol;
  /** What the constructor takes; `init` itself if that holds only simple values. */
  readonly args: ModuleSymbol;
  /** The constructor would take `init` but for `--loose-init`. */
  readonly takesStrictInit: boolean;
  /** The literal forms are interfaces, which others can extend. */
  readonly isPlain: boolean;
  readonly needsArgument: boolean;
  readonly combinations: number;
  readonly hasBigints: boolean;
}

/** Binds complex types, bases first, to a class and its literal forms. */
export class ClassBinder {
  private readonly context: Context;
  private readonly properties: Properties;
  /** As they are without `--loose-init`. */
  private readonly strictProperties: Properties;
  private readonly heritages = new Map<Shape, Heritage>();

  constructor(context: Context) {
    this.context = context;
    this.properties = new Properties(context);
    const { options } = context;
    this.strictProperties = options.looseInit
      ? new Properties({ ...context, options: { ...options, looseInit: false } })
      : this.properties;
  }

  bind(shape: Shape): Binding[] {
    const { context, properties } = this;
    const { type, base } = shape;
    const { symbols } = context;
    const heritage = base && entryOf(this.heritages, base);
    const own = [...shape.members.values()].filter(({ field }) => !base?.fieldNames.has(field.name));
    const narrowing = narrow(context, properties, shape, heritage?.declarations ?? new Map());
    const { choices, combinations } = choicesOf(shape, heritage?.combinations ?? 1);
    const declarations = [
      ...narrowing.declarations,
      ...own.map((member) => ({
        property: properties.propertyOf(member, "value"),
        held: heldTypeOf(member.field),
      })),
    ];

    const symbol = generatedClassOf(context, type);
    const init = symbols.get(type, "init");
    const restricts =
      narrowing.required.length + narrowing.removed.length + narrowing.argumentProperties.length > 0;
    const isPlain = (heritage?.isPlain ?? true) && choices.length === 0 && !restricts;
    const changesArgument = own.length > 0 || restricts;
    const convertsAll = (rules: Properties): boolean =>
      own.every(
        (member) =>
          !rules.takesNull(member) &&
          areSameType(rules.typeOf(member.field, "args"), rules.typeOf(member.field, "init")),
      );
    const takesStrictInit =
      (heritage?.takesStrictInit ?? true) &&
      narrowing.argumentProperties.length === 0 &&
      convertsAll(this.strictProperties);
    const takesInit =
      takesStrictInit &&
      heritage?.args === heritage?.init &&
      (!context.options.looseInit || convertsAll(properties));
    const args = takesInit ? init : changesArgument || !heritage ? symbols.get(type, "args") : heritage.args;
    const needsArgument =
      (heritage?.needsArgument ?? false) ||
      narrowing.required.length > 0 ||
      choices.some(({ isRequired }) => isRequired) ||
      own.some((member) => !properties.isOptional(member, "args"));
    const introducesBigints = !heritage?.hasBigints && holdsBigints(shape, context.customs);
    const inEffect = new Map(heritage?.declarations);
    for (const each of declarations) inEffect.set(each.property.name, each);
    this.heritages.set(shape, {
      hasBigints: introducesBigints || (heritage?.hasBigints ?? false),
      declarations: inEffect,
      init,
      args,
      takesStrictInit,
      isPlain,
      needsArgument,
      combinations,
    });

    const assignments = [...narrowing.assignments, ...own.map((member) => properties.assignmentOf(member))];
    const hasConstructor = !base || changesArgument || assignments.length > 0;
    const parts = { own, choices, narrowing, isPlain };
    const bindings: Binding[] = [
      {
        kind: "class",
        symbol,
        doc: documentationOf(type.documentation ?? context.inventory.documentationByType.get(type)),
        base: base && instanceClassOf(context, base.type),
        abstract: type.abstract,
        isNominal: combinations > 1 && (heritage?.combinations ?? 1) === 1,
        introducesBigints,
        takesPartial: context.options.generateDefaultCtor,
        ...withAccessors(
          context,
          shape,
          declarations.map((each) => each.property),
        ),
        parameter: hasConstructor ? { type: symbolType(args), optional: !needsArgument } : undefined,
        widerInit: args === init ? undefined : symbolType(init),
        assignments,
      },
      this.literalForm(init, `The literal form of {@link ${symbol.name}}.`, "init", heritage?.init, parts),
    ];
    if (args !== init && args !== heritage?.args) {
      const doc = `What the constructor of {@link ${symbol.name}} takes: instances, where \`create\` takes literals too.`;
      bindings.push({
        ...this.literalForm(args, doc, "args", heritage?.args, parts),
        isOptIn: takesStrictInit,
      });
    }
    if (context.customs.classes.has(type)) {
      bindings.push({
        kind: "reexport",
        symbol: symbols.get(type, "type"),
        doc: undefined,
        source: instanceClassOf(context, type),
      });
    }
    return [...bindings, ...this.subtypeLiterals(shape), ...this.itemAliases(shape)];
  }

  private literalForm(
    symbol: ModuleSymbol,
    doc: string,
    view: "init" | "args",
    base: ModuleSymbol | undefined,
    parts: { own: readonly Member[]; choices: readonly Choice[]; narrowing: Narrowing; isPlain: boolean },
  ): Extract<Binding, { kind: "interface" | "alias" }> {
    const { own, choices, narrowing, isPlain } = parts;
    const all = new Map(own.map((member) => [member.field.name, this.properties.propertyOf(member, view)]));
    const branch = (name: string): Property => ({ ...entryOf(all, name), optional: false });
    const nullable = new Set(
      own.flatMap((member) =>
        view === "init" && this.properties.takesNull(member) ? member.field.name : [],
      ),
    );
    const exclusive = choices.map(({ fields, isRequired }) => {
      const names = fields.map(({ name }) => name);
      const nulls = names.filter((name) => nullable.has(name)).map(literalType);
      return runtimeType(
        isRequired ? "OneOf" : "AtMostOneOf",
        objectType(names.map(branch)),
        ...(nulls.length > 0 ? [unionType(nulls)] : []),
      );
    });
    for (const { fields } of choices) for (const { name } of fields) all.delete(name);
    for (const [name, each] of all)
      if (nullable.has(name)) all.set(name, { ...each, type: unionType([each.type, globalType("null")]) });
    const properties = [...(view === "args" ? narrowing.argumentProperties : []), ...all.values()];
    if (isPlain && (properties.length > 0 || !base))
      return { kind: "interface", symbol, doc, base, properties };
    const keys = (helper: string, names: readonly string[]): TypeExpression[] =>
      names.length > 0 ? [runtimeType(helper, unionType(names.map(literalType)))] : [];
    const type = intersectionType([
      ...(base ? [symbolType(base)] : []),
      ...keys("Requires", narrowing.required),
      ...keys("Forbids", narrowing.removed),
      ...(properties.length > 0 ? [objectType(properties)] : []),
      ...exclusive,
    ]);
    return { kind: "alias", symbol, doc, type };
  }

  private subtypeLiterals({ type }: Shape): Binding[] {
    const { symbols, hierarchy } = this.context;
    const symbol = symbols.find(type, "subtypeInit");
    if (!symbol) return [];
    const members = [type, ...hierarchy.subtypesOf(type)].flatMap((each) => {
      const alias = each === type ? undefined : symbols.find(each, "subtypeInit");
      if (alias) return symbolType(alias);
      return each.abstract || !isNameable(each) ? [] : taggedInit(this.context, each);
    });
    const doc = `A literal that names its type: {@link ${symbols.get(type, "type").name}} or one derived from it.`;
    return [{ kind: "alias", symbol, doc, type: unionType(members) }];
  }

  private itemAliases({ type }: Shape): Binding[] {
    const { context } = this;
    return ownItemFields(type, context.shapes).flatMap((field) => {
      const text = field.hasText ? [itemType("#text", globalType("string"))] : [];
      const terms = entryOf(context.kinds.termsByField, field);
      const [value, init] = [context.symbols.get(field, "type"), context.symbols.get(field, "init")];
      const valueType = unionType([...text, termItemsType(context, terms, "value")]);
      const initType = unionType([...text, termItemsType(context, terms, "init")]);
      const doc = `One item of {@link ${context.symbols.get(type, "type").name}.${field.name}}.`;
      return aliasWithLiteralForm({ symbol: value, doc, type: valueType }, init, initType);
    });
  }
}
