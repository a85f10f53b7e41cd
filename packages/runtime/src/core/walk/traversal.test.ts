import { expect, it } from "vitest";
import { Traversal } from "./traversal.js";

const node = (name, ...children) => ({ name, children });

function started(root) {
  const events = [];
  const traversal = new Traversal((depth) => {
    throw new Error(`cycle at ${depth}.`);
  });
  const visit = (each) => {
    events.push(each.name);
    traversal.each(each, each.children, visit, () => events.push("/"));
  };
  visit(root);
  return { traversal, events };
}

it("goes depth first, and takes a shared object for no cycle", () => {
  const shared = node("s");
  const { traversal, events } = started(node("a", node("b", shared), shared));
  traversal.finish();
  expect(events.join("")).toBe("abs//s//");
  expect(traversal.step()).toBe(false);
});

it("can finish the inner visits alone", () => {
  const { traversal, events } = started(node("a", node("b", node("c")), node("d")));
  traversal.step();
  traversal.finish(1);
  expect([events.join(""), traversal.depth]).toEqual(["abc//", 1]);
});

it("goes deeper than the call stack could", () => {
  let root = node("a");
  for (let depth = 1; depth < 30_000; depth++) root = node("a", root);
  const { traversal, events } = started(root);
  traversal.finish();
  expect(events.length).toBe(60_000);
});

it("names the depth of the first repetition, wherever a cycle starts and however long it is", () => {
  for (let length = 1; length <= 12; length++)
    for (let start = 0; start < length; start++) {
      const chain = Array.from({ length }, () => node("a"));
      for (const [index, each] of chain.entries()) each.children.push(chain[index + 1] ?? chain[start]);
      expect(() => started(chain[0]).traversal.finish()).toThrow(`cycle at ${length + 1}.`);
    }
});
