import { xsString } from "@xsdbind/datatypes";
import fc from "fast-check";
import { expect, it } from "vitest";
import { matches, models, wordsUpTo } from "../../testing/random-models.js";
import { elementPlanOf, planDeclaration } from "../plan/plans.js";
import { ContentModel } from "./content-model.js";
import { Cursor } from "./cursor.js";

function particleOf({ kind, name, members, min, max }) {
  if (kind === "element") return { element: name, type: xsString, min, max };
  return kind === "any" ? { any: "skip", min, max } : { [kind]: members.map(particleOf), min, max };
}

/** One cursor serves every word, as one serves every element at a depth. */
function acceptorOf(model) {
  const { start } = new ContentModel([{ class: Object, content: particleOf(model) }], undefined, {
    local: planDeclaration,
    global: elementPlanOf,
  });
  const cursor = new Cursor(start);
  return (word) => {
    cursor.reset(start);
    return [...word].every((name) => cursor.step("", name)) && cursor.canEnd();
  };
}

it("accepts just what a naive matcher does", () => {
  const short = wordsUpTo(4);
  const long = fc.array(fc.stringMatching(/^(a{1,4}|b{1,3}|c){2,6}$/), { minLength: 20, maxLength: 20 });
  fc.assert(
    fc.property(models, long, (model, words) => {
      const accepts = acceptorOf(model);
      expect([...short, ...words].filter((word) => accepts(word) !== matches(model, word))).toEqual([]);
    }),
    { seed: 1, numRuns: 500 },
  );
});

it("counts nested bounds without expanding them", () => {
  const a = { kind: "element", name: "a", min: 2, max: 100 };
  const accepts = acceptorOf({ kind: "sequence", members: [a], min: 2, max: 100 });
  expect([3, 4, 101, 10_000, 10_001].map((count) => accepts("a".repeat(count)))).toEqual([
    false,
    true,
    true,
    true,
    false,
  ]);
});
