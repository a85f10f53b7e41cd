import { expect, test } from "vitest";
import { NamespaceScope } from "./namespaces.js";

test("a scope resolves by the innermost declaration, whatever was asked before", () => {
  const outer = new NamespaceScope([
    ["p", "urn:outer"],
    ["q", "urn:q"],
    ["", "urn:default"],
  ]);
  const inner = new NamespaceScope(
    [
      ["p", "urn:inner"],
      ["q", ""],
      ["", ""],
    ],
    new NamespaceScope([], outer),
  );
  const answers = (scope) => ["p", "q", "", "other"].map((prefix) => scope.resolve(prefix));
  for (let round = 0; round < 2; round++) {
    expect(answers(inner)).toEqual(["urn:inner", undefined, "", undefined]);
    expect(answers(inner.parent)).toEqual(["urn:outer", "urn:q", "urn:default", undefined]);
    expect(answers(outer)).toEqual(["urn:outer", "urn:q", "urn:default", undefined]);
  }
});
