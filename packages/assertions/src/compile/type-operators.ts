// `instance of`, `treat as`, `cast as` and `castable as` (XPath 2.0, 3.10).
import { raise, unlessRaised } from "../errors.js";
import { type AtomicType, typeOfValues } from "../values/atomic-types.js";
import { cast } from "../values/casting.js";
import { type Atomic, EMPTY, type Sequence, truth } from "../values/items.js";
import { printAtomic, readAtomic } from "../values/lexical.js";
import { atomize, optional, required } from "../values/sequences.js";
import type { Evaluate, Scope } from "./scope.js";
import { compileSequenceType, resolveAtomicType } from "./sequence-types.js";
import { contentOf, findPart, partOf, type Syntax } from "./syntax-tree.js";

type Caster = (values: readonly Atomic[]) => Sequence;

export function compileInstanceOf(syntax: Syntax, scope: Scope): Evaluate {
  const operand = scope.compile(contentOf(syntax, "argExpr"), scope);
  const matches = compileSequenceType(partOf(syntax, "sequenceType"), scope);
  return (context) => truth(matches(operand(context)));
}

export function compileTreat(syntax: Syntax, scope: Scope): Evaluate {
  const operand = scope.compile(contentOf(syntax, "argExpr"), scope);
  const matches = compileSequenceType(partOf(syntax, "sequenceType"), scope);
  return (context) => {
    const items = operand(context);
    return matches(items) ? items : raise("XPDY0050", "the value has another type");
  };
}

export function compileCast(syntax: Syntax, scope: Scope): Evaluate {
  const operand = scope.compile(contentOf(syntax, "argExpr"), scope);
  const caster = casterIn(syntax, scope);
  return (context) => caster(atomize(operand(context)));
}

export function compileCastable(syntax: Syntax, scope: Scope): Evaluate {
  const operand = scope.compile(contentOf(syntax, "argExpr"), scope);
  const caster = casterIn(syntax, scope);
  return (context) => {
    const values = atomize(operand(context));
    return truth(unlessRaised(() => caster(values)) !== undefined);
  };
}

export function isAbstract({ name }: AtomicType): boolean {
  return name === "NOTATION" || name === "anyAtomicType" || name === "anySimpleType";
}

/** A list type, such as `xs:NMTOKENS`, gives its items, as in XPath 3.0. */
export function casterTo(type: AtomicType, allowsEmpty: boolean, { namespaces }: Scope): Caster {
  const resolvePrefix = (prefix: string): string | undefined => namespaces.get(prefix);
  const { itemType } = type.datatype;
  return (values) => {
    const value = allowsEmpty ? optional(values) : required(values);
    if (!value) return EMPTY;
    if (!itemType) return [cast(value, type, resolvePrefix)];
    const words = printAtomic(cast(value, type)).split(" ");
    return words.map((word) => readAtomic(typeOfValues(itemType), word));
  };
}

function casterIn(syntax: Syntax, scope: Scope): Caster {
  const target = partOf(syntax, "singleType");
  const type = resolveAtomicType(partOf(target, "atomicType"), scope);
  if (isAbstract(type)) raise("XPST0080", `nothing can be cast to xs:${type.name}`);
  return casterTo(type, findPart(target, "optional") !== undefined, scope);
}
