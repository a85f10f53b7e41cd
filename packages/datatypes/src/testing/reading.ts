import * as varieties from "../index.js";
import {
  Invalid,
  type Pattern,
  type ReadContext,
  simpleType,
  type SimpleType,
  type SimpleTypeDefinition,
  translatePattern,
  type WriteContext,
} from "../index.js";

const namespaces = new Map([
  ["", ""],
  ["a", "urn:a"],
  ["alias", "urn:a"],
  ["b", "urn:b"],
]);

export const context: ReadContext & WriteContext = {
  version: "1.0",
  checksFacets: true,
  maxNumberLength: 100,
  resolvePrefix: (prefix) => namespaces.get(prefix),
  prefixFor: (namespace, wanted) =>
    namespaces.get(wanted) === namespace
      ? wanted
      : ([...namespaces].find(([, uri]) => uri === namespace)?.[0] ?? "new"),
};

export function restriction(base: SimpleType, facets: SimpleTypeDefinition = {}): SimpleType {
  return simpleType(() => ({ base, ...facets }));
}

export function unionOf(...union: SimpleType[]): SimpleType {
  return simpleType(() => ({ variety: varieties.unionOf(union) }));
}

export function listOf(list: SimpleType): SimpleType {
  return simpleType(() => ({ variety: varieties.listOf(list) }));
}

export function patterns(...sources: string[]): { patterns: Pattern[] } {
  return {
    patterns: sources.map((source) => {
      const result = translatePattern(source, "1.0");
      if ("error" in result) throw new Error(result.error);
      return { source, matcher: result.regExp };
    }),
  };
}

export function accepted(type: SimpleType, texts: string[], changes: Partial<ReadContext> = {}): string[] {
  return texts.filter((text) => !(type.parse(text, { ...context, ...changes }) instanceof Invalid));
}

export function rewrite(type: SimpleType, text: string): string | Invalid {
  const value = type.parse(text, context);
  return value instanceof Invalid ? value : type.format(value, context);
}
