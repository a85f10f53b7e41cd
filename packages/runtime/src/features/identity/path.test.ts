import { expect, it } from "vitest";
import { leadsTo, mayEndBelow, parsePaths } from "./path.js";

const nameOf = (step) => ({ namespace: step.startsWith("p:") ? "urn:p" : "", local: step.replace("p:", "") });

/** Whether a path leads from the root to a node, which is given by its steps from there. */
function selects(xpath, node, elementNamespace = "") {
  const [elements, attribute] = node.split("@");
  let frame = { ...nameOf("root"), depth: 1, parent: undefined };
  for (const step of elements.split("/").filter(Boolean))
    frame = { ...nameOf(step), depth: frame.depth + 1, parent: frame };
  return parsePaths(xpath, elementNamespace, { p: "urn:p" }).some((path) =>
    leadsTo(path, 1, frame, attribute && nameOf(attribute)),
  );
}

it.each([
  [".", [""], ["a", "@a"]],
  ["a/b", ["a/b"], ["b", "b/a", "x/a/b", "a/p:b", "a/b/@c"]],
  [".//a", ["a", "x/y/a"], ["", "a/x"]],
  [".//root", ["root"], [""]],
  ["*/p:*", ["a/p:b", "p:a/p:c"], ["a/b", "p:b"]],
  ["a/@id | @p:id", ["a/@id", "@p:id"], ["a", "@id", "a/@p:id"]],
])("matches %s", (xpath, selected, others) => {
  expect([...selected, ...others].filter((node) => selects(xpath, node))).toEqual(selected);
});

it("applies the default namespace to elements alone", () => {
  const nodes = ["p:a/@id", "a/@id", "p:a/@p:id"];
  expect(nodes.filter((node) => selects("a/@id", node, "urn:p"))).toEqual(["p:a/@id"]);
});

it("tells which paths may end at a descendant of some name", () => {
  const paths = parsePaths("x/a | a/x | * | @a | .//@id", "");
  expect(paths.map((path) => mayEndBelow(path, "a"))).toEqual([true, false, true, false, true]);
});
