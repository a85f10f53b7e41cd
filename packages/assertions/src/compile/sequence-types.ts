// Sequence types (XPath 2.0, 2.5.3).
import { qualifiedName, XSD_NAMESPACE } from "@xsdbind/xml";
import { spend } from "../budget.js";
import { raise } from "../errors.js";
import { type AtomicType, isInstanceOf, typeNamed } from "../values/atomic-types.js";
import { cast } from "../values/casting.js";
import { type Atomic, isAtomic, isCallable, isNumeric, type Item, type Sequence } from "../values/items.js";
import { atomize } from "../values/sequences.js";
import { compileNodeTest } from "./node-tests.js";
import { resolveName, type Scope } from "./scope.js";
import { findPart, partOf, type Syntax } from "./syntax-tree.js";

export function resolveAtomicType(syntax: Syntax, scope: Scope): AtomicType {
  const { namespace, local, prefix } = resolveName(syntax, scope);
  return (
    (namespace === XSD_NAMESPACE ? typeNamed(local) : undefined) ??
    raise("XPST0051", `found the type ${qualifiedName(prefix, local)}, expected a built-in type`)
  );
}

export function compileSequenceType(syntax: Syntax, scope: Scope): (items: Sequence) => boolean {
  const itemType = partOf(syntax, 0);
  if (itemType.kind === "voidSequenceType") return (items) => items.length === 0;
  const matches = compileItemType(itemType, scope);
  const occurrence = findPart(syntax, "occurrenceIndicator")?.text;
  const least = occurrence === "?" || occurrence === "*" ? 0 : 1;
  const most = occurrence === "+" || occurrence === "*" ? Infinity : 1;
  return (items) => {
    spend(items.length);
    return items.length >= least && items.length <= most && items.every(matches);
  };
}

/** The conversion of a value to the declared type of an inline function's parameter or result (3.1.5). */
export function compileConversion(syntax: Syntax | undefined, scope: Scope): (items: Sequence) => Sequence {
  if (!syntax) return (items) => items;
  const matches = compileSequenceType(syntax, scope);
  const atomicType = findPart(syntax, "atomicType");
  const type = atomicType && resolveAtomicType(atomicType, scope);
  return (items) => {
    const converted = type ? atomize(items).map((atomic) => promoted(atomic, type)) : items;
    return matches(converted) ? converted : raise("XPTY0004", "a value does not have its declared type");
  };
}

function promoted(atomic: Atomic, type: AtomicType): Atomic {
  const isCast =
    (atomic.kind === "untypedAtomic" && type.kind !== "untypedAtomic") ||
    (atomic.kind === "anyURI" && type.name === "string") ||
    (isNumeric(atomic) && (type.name === "double" || (type.name === "float" && atomic.kind !== "double")));
  return isCast ? cast(atomic, type) : atomic;
}

function compileItemType(syntax: Syntax, scope: Scope): (item: Item) => boolean {
  switch (syntax.kind) {
    case "anyItemType":
      return () => true;
    case "parenthesizedItemType":
      return compileItemType(partOf(syntax, 0), scope);
    case "atomicType": {
      const { name } = resolveAtomicType(syntax, scope);
      return (item) => isAtomic(item) && isInstanceOf(item, name);
    }
    // A function item does not keep the types of its signature.
    case "anyFunctionTest":
    case "typedFunctionTest":
      return isCallable;
    case "anyMapTest":
      return (item) => item.kind === "map";
    case "typedMapTest": {
      const isKey = compileItemType(partOf(syntax, 0), scope);
      const isValue = compileSequenceType(partOf(syntax, 1), scope);
      return (item) => {
        if (item.kind !== "map") return false;
        spend(item.entries.size);
        return [...item.entries.values()].every(([key, value]) => isKey(key) && isValue(value));
      };
    }
    case "anyArrayTest":
      return (item) => item.kind === "array";
    case "typedArrayTest": {
      const isMember = compileSequenceType(partOf(syntax, 0), scope);
      return (item) => {
        if (item.kind !== "array") return false;
        spend(item.members.length);
        return item.members.every(isMember);
      };
    }
    default: {
      const test = compileNodeTest(syntax, "element", scope);
      return (item) => item.kind === "node" && test(item);
    }
  }
}
