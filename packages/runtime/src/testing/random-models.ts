// Random content models over three names, and a matcher that is too simple to be wrong.
import fc from "fast-check";

export type Model = { min: number; max: number } & (
  | { kind: "element"; name: string }
  | { kind: "any" }
  | { kind: "sequence" | "choice" | "all"; members: Model[] }
);

const NAMES = ["a", "b", "c"];

const bounds = fc
  .constantFrom(
    [1, 1],
    [1, 1],
    [1, 1],
    [0, 1],
    [0, 1],
    [0, 2],
    [1, 2],
    [2, 2],
    [2, 3],
    [0, Infinity],
    [1, Infinity],
    [2, Infinity],
  )
  .map(([min, max]) => ({ min, max }));

function nested(depth: number): fc.Arbitrary<Model> {
  const leaf = fc.oneof(
    { weight: 9, arbitrary: fc.constantFrom(...NAMES).map((name) => ({ kind: "element" as const, name })) },
    { weight: 1, arbitrary: fc.constant({ kind: "any" as const }) },
  );
  const counted = fc.tuple(leaf, bounds).map(([term, occurs]) => ({ ...term, ...occurs }));
  const member = depth > 1 ? fc.oneof(counted, nested(depth - 1)) : counted;
  return fc
    .tuple(fc.constantFrom("sequence", "choice"), fc.array(member, { minLength: 1, maxLength: 3 }), bounds)
    .map(([kind, members, occurs]) => ({ kind, members, ...occurs }));
}

const all: fc.Arbitrary<Model> = fc
  .tuple(fc.shuffledSubarray(NAMES, { minLength: 1 }), fc.array(fc.nat(1), { minLength: 4, maxLength: 4 }))
  .map(([names, [min, ...mins]]) => ({
    kind: "all",
    min,
    max: 1,
    members: names.map((name, index) => ({ kind: "element", name, min: mins[index], max: 1 })),
  }));

export const models = fc.oneof({ weight: 9, arbitrary: nested(3) }, { weight: 1, arbitrary: all });

/** Every sequence of names up to a length; each letter is one child. */
export function wordsUpTo(length: number): string[] {
  const words = [""];
  for (const word of words) if (word.length < length) words.push(...NAMES.map((name) => word + name));
  return words;
}

export function matches(model: Model, word: string): boolean {
  return endsOf(model, word, [0]).includes(word.length);
}

/** Where in the word the model can end, if it starts at one of `starts`. */
function endsOf(model: Model, word: string, starts: number[]): number[] {
  const ends = model.min === 0 ? [...starts] : [];
  let reached = starts;
  for (let pass = 1; pass <= Math.min(model.max, model.min + word.length) && reached.length > 0; pass++) {
    reached = [...new Set(endsOfPass(model, word, reached))];
    if (pass >= model.min) ends.push(...reached);
  }
  return [...new Set(ends)];
}

function endsOfPass(model: Model, word: string, starts: number[]): number[] {
  switch (model.kind) {
    case "element":
      return starts.filter((at) => word[at] === model.name).map((at) => at + 1);
    case "any":
      return starts.filter((at) => at < word.length).map((at) => at + 1);
    case "sequence":
      return model.members.reduce((reached, member) => endsOf(member, word, reached), starts);
    case "choice":
      return model.members.flatMap((member) => endsOf(member, word, starts));
    case "all":
      if (model.members.length === 0) return starts;
      return model.members.flatMap((first) => {
        const members = model.members.filter((member) => member !== first);
        return endsOfPass({ ...model, members }, word, endsOf(first, word, starts));
      });
  }
}
