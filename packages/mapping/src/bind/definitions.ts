// The definitions of descriptors, in the form that the runtime reads. Whatever has its default is left out.
import { LinearMatcher, matchesLongTexts, type Pattern } from "@xsdbind/datatypes";
import type {
  AttributeDeclaration,
  Derivation,
  ElementDeclaration,
  SimpleTypeComponent,
  TypeDefinition,
  ValueConstraint,
  Wildcard,
} from "@xsdbind/frontend";
import type { Context } from "../context.js";
import { alternativeClassesOf } from "../members/alternatives.js";
import {
  data,
  type Data,
  lazyDescriptor,
  nonEmpty,
  record,
  reference,
  runtimeCall,
  schemaLiteral,
  standardDescriptor,
} from "../model/expressions.js";
import type { Expression, ModuleSymbol } from "../model/model.js";
import { builtinSymbol } from "../model/runtime-symbols.js";
import { runtimeType } from "../model/type-expressions.js";
import { pascalCase, upperFirst } from "../names/words.js";
import { isAnyType, isNameable } from "../type-facts.js";
import { haveSameRepresentation, isSafeInteger } from "../values/representation.js";
import { findBuiltinsModule } from "./builtins-module.js";
import { identityConstraintsOf } from "./identity-constraints.js";
import { SharedConstants } from "./shared-constants.js";
import { elementValueType } from "./value-types.js";
import { assertionFacetsOf, typeAlternativesOf } from "./xpath.js";

export type Entries = Readonly<Record<string, Data | undefined>>;

export function blockOf(block: ReadonlySet<Derivation>): readonly string[] | undefined {
  return nonEmpty((["extension", "restriction"] as const).filter((each) => block.has(each)));
}

export function nameEntries(type: TypeDefinition): Entries {
  return { name: isNameable(type) ? type.name : undefined, namespace: type.namespace || undefined };
}

/** Defines what does not depend on the fields of a complex type. */
export class Definitions {
  readonly shared: SharedConstants;
  readonly builtinsModule: string | undefined;
  private readonly context: Context;
  private readonly subtypeLists = new Map<SimpleTypeComponent, Expression | undefined>();

  constructor(context: Context) {
    this.context = context;
    this.shared = new SharedConstants(context);
    this.builtinsModule = findBuiltinsModule(context);
  }

  /** The descriptor of a type; that of an anonymous simple type stands where it is used. */
  type(type: TypeDefinition): Expression {
    if (isAnyType(type)) return runtimeCall("anyTypeOf", this.globals());
    if (type.isBuiltin && type.kind === "simpleType") return this.builtin(type);
    const symbol = this.context.symbols.find(type, "descriptor");
    if (symbol || type.kind === "complexType") return reference(this.context.symbols.get(type, "descriptor"));
    return this.simpleType(type);
  }

  private builtin(type: SimpleTypeComponent): Expression {
    const { name = "" } = type;
    const symbol = builtinSymbol(name);
    if (this.builtinsModule) return reference({ name: symbol.name, module: this.builtinsModule });
    if (!this.context.customs.affects(type)) return reference(symbol);
    return this.shared.constant(
      `custom ${name}`,
      `custom${pascalCase(name)}`,
      runtimeType("SimpleType"),
      () => this.replacementOf(type),
    );
  }

  /** The descriptor that stands for a built-in type whose representation the user changed. */
  replacementOf(type: SimpleTypeComponent): Expression {
    const { customs } = this.context;
    const { itemType, name = "" } = type;
    const codec = customs.codecOf(type);
    const define = (): Entries =>
      codec || !itemType
        ? { base: reference(builtinSymbol(name)), codec: codec && reference(codec.symbol) }
        : { base: lazyDescriptor("simpleType", record({ variety: this.variety(type) })), minLength: 1 };
    return lazyDescriptor("simpleType", record({ ...nameEntries(type), ...define() }));
  }

  /** The type to read a value of a restriction as, unless its own gives what the inherited field holds. */
  representation(own: TypeDefinition, held: TypeDefinition): Expression | undefined {
    const { customs } = this.context;
    const isAlike =
      own === held ||
      (own.kind === "simpleType" &&
        held.kind === "simpleType" &&
        haveSameRepresentation(own, held) &&
        (own.variety === "atomic" ? customs.codecOf(own) === customs.codecOf(held) : !customs.affects(own)));
    return isAlike ? undefined : this.type(held);
  }

  simpleType(type: SimpleTypeComponent): Expression {
    const codec = this.context.customs.codecs.get(type);
    const { base, derivation } = type;
    const { patterns, enumeration, ...facets } = type.facetDefinition;
    const scalars = Object.entries(facets).filter(
      (entry): entry is [string, string | number] => typeof entry[1] !== "object",
    );
    const definition = record({
      ...(isNameable(type) && nameEntries(type)),
      base: derivation === "restriction" && base ? this.type(base) : undefined,
      variety: derivation === "list" || derivation === "union" ? this.variety(type) : undefined,
      safeInteger: (isSafeInteger(type) && base && !isSafeInteger(base)) || undefined,
      codec: codec && reference(codec.symbol),
      ...Object.fromEntries(scalars),
      patterns: patterns?.map(patternOf),
      enumeration: enumeration?.map(schemaLiteral),
      assertions: assertionFacetsOf(type.assertions),
    });
    return lazyDescriptor("simpleType", definition);
  }

  private variety({ itemType, memberTypes }: SimpleTypeComponent): Expression {
    if (itemType) return runtimeCall("listOf", this.type(itemType));
    return runtimeCall("unionOf", data(memberTypes.map((member) => this.type(member))));
  }

  /**
   * The descriptor by which generated code refers to a global element. It lacks `~standard`, which would bring the
   * writer into every bundle, and stands among the shared constants, which `index` does not pass on. A program
   * with skeletons hands over the exported descriptor itself, so there nothing would be gained.
   */
  element(element: ElementDeclaration): ModuleSymbol {
    const { context } = this;
    const exported = context.symbols.get(element, "descriptor");
    if (context.skeletons) return exported;
    return this.shared.symbolOf(element, `bare${upperFirst(exported.name)}`, () => ({
      type: runtimeType(
        "BareElement",
        elementValueType(context, element, "value"),
        elementValueType(context, element, "init"),
      ),
      value: lazyDescriptor("bareElement", this.globalElement(element)),
    }));
  }

  /** The descriptor of a global element that programs use. */
  exportedElement(element: ElementDeclaration): Expression {
    return this.context.skeletons
      ? lazyDescriptor("element", this.globalElement(element))
      : standardDescriptor("element", this.element(element));
  }

  private globalElement(element: ElementDeclaration): Expression {
    const substitutes = element.substitutes.map((each) => reference(this.element(each)));
    return record({
      name: element.name,
      namespace: element.namespace || undefined,
      ...this.declaration(element),
      abstract: element.abstract || undefined,
      substitutes: nonEmpty(substitutes),
      schema: element.abstract ? undefined : this.shared.schemaInfo(),
    });
  }

  /** What global and local elements have in common. */
  declaration(element: ElementDeclaration): Entries {
    const { type, name } = element;
    const kind = this.context.kinds.kindOf(element);
    const classes = isAnyType(type) && !this.context.skeletons ? alternativeClassesOf(element) : undefined;
    return {
      type: classes
        ? runtimeCall("oneOfTypes", data(classes.map((each) => this.type(each))))
        : this.type(type),
      kind: kind === name ? undefined : kind,
      nillable: element.nillable || undefined,
      ...constraintEntries(element.valueConstraint),
      block: blockOf(element.block),
      subtypes: type.kind === "simpleType" ? this.subtypesOf(type) : undefined,
      constraints: identityConstraintsOf(element.identityConstraints),
      alternatives: typeAlternativesOf(element.alternatives, (each) => this.type(each)),
    };
  }

  attribute(
    { name, namespace, type, inheritable }: AttributeDeclaration,
    constraint: ValueConstraint | undefined,
    isInheritable = inheritable,
  ): Entries {
    return {
      name,
      namespace: namespace || undefined,
      type: this.type(type),
      ...constraintEntries(constraint),
      inheritable: isInheritable || undefined,
    };
  }

  wildcard({ processContents, namespaces }: Wildcard): Entries {
    const { kind, list, notNames = [], notDefined, notSiblings } = namespaces;
    return {
      any: processContents,
      only: kind === "only" ? list : undefined,
      not: kind === "not" ? nonEmpty(list) : undefined,
      notNames: nonEmpty(notNames.map(({ namespace, name }) => [namespace, name])),
      notDefined: notDefined ? this.globals() : undefined,
      notSiblings: notSiblings || undefined,
      globals: processContents === "skip" ? undefined : this.globals(),
    };
  }

  private globals(): Expression {
    const { schemaSet } = this.context;
    return this.shared.globals(() =>
      record({
        elements: schemaSet.elements.map((element) => reference(this.element(element))),
        attributes: schemaSet.attributes.map((each) => record(this.attribute(each, each.valueConstraint))),
        types: [...schemaSet.builtinTypes.values(), ...schemaSet.types].flatMap((type) =>
          isAnyType(type) ? [] : this.type(type),
        ),
      }),
    );
  }

  private subtypesOf(type: SimpleTypeComponent): Expression | undefined {
    if (!this.subtypeLists.has(type)) {
      const subtypes = this.context.hierarchy.substitutesFor(type);
      const list = (): Data => subtypes.map((each) => this.type(each));
      this.subtypeLists.set(type, subtypes.length > 0 ? this.shared.subtypes(type, list) : undefined);
    }
    return this.subtypeLists.get(type);
  }
}

function patternOf({ source, matcher }: Pattern): Expression {
  const isLinear = matcher instanceof LinearMatcher;
  const value = isLinear ? matcher.regExp : (matcher as RegExp);
  const regExp: Expression = { kind: "literal", value };
  // A bare RegExp keeps the automaton out of a bundle.
  const wrapper = isLinear ? "linearMatcher" : matchesLongTexts(value) ? "longTextMatcher" : undefined;
  return record({ source, matcher: wrapper ? runtimeCall(wrapper, regExp) : regExp });
}

function constraintEntries(constraint: ValueConstraint | undefined): Entries {
  return constraint ? { [constraint.kind]: schemaLiteral(constraint.value) } : {};
}
