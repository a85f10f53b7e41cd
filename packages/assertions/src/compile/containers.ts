// The constructors and lookups of XPath 3.1's maps and arrays.
import { raise } from "../errors.js";
import { arrayOf, lookUp, mapOf } from "../values/callables.js";
import { type Sequence, textOf } from "../values/items.js";
import { atomize, flatMap, refuse, required } from "../values/sequences.js";
import type { Context, Evaluate, Scope } from "./scope.js";
import { contentOf, partOf, type Syntax } from "./syntax-tree.js";

export function compileMap({ parts }: Syntax, scope: Scope): Evaluate {
  const entries = parts.map((entry) => ({
    key: scope.compile(contentOf(entry, 0), scope),
    value: scope.compile(contentOf(entry, 1), scope),
  }));
  return (context) => [
    mapOf(
      entries.map(({ key, value }) => [required(atomize(key(context))), value(context)]),
      () => raise("XQDY0137", "a map has the same key twice"),
    ),
  ];
}

export function compileArray(syntax: Syntax, scope: Scope): Evaluate {
  const { kind, parts } = partOf(syntax, 0);
  const members = parts.flatMap((member) => member.parts).map((member) => scope.compile(member, scope));
  return (context) => {
    const values = members.map((member) => member(context));
    return [
      arrayOf(kind === "squareArray" ? values : flatMap(values, (items) => items.map((item) => [item]))),
    ];
  };
}

export function compileLookup(
  syntax: Syntax,
  scope: Scope,
): (containers: Sequence, context: Context) => Sequence {
  const key = partOf(syntax, 0);
  const keys: Evaluate | undefined =
    key.kind === "star"
      ? undefined
      : key.kind === "NCName"
        ? () => [textOf(key.text)]
        : scope.compile(key, scope);
  return (containers, context) =>
    flatMap(containers, (container) => {
      if (container.kind !== "map" && container.kind !== "array")
        return refuse(container, "a map or an array");
      if (keys) return flatMap(atomize(keys(context)), (each) => lookUp(container, each));
      return container.kind === "map"
        ? flatMap([...container.entries.values()], ([, value]) => value)
        : flatMap(container.members, (member) => member);
    });
}
