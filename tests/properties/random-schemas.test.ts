import fc from "fast-check";
import { XmlDocument, XmlValidateError, XsdValidator } from "libxml2-wasm";
import { expect, test } from "vitest";
import { type Descriptor, parse, XsdError } from "xsdbind/runtime";
import { bindInMemory } from "../../packages/compiler/src/in-memory/bind-in-memory.js";
import { schema } from "../testing/bind.js";
import { typeCheck } from "../testing/type-check.js";
import { Dice, runs, SEED, tapes, TIME_LIMIT } from "./testing/dice.js";
import { xmlOf } from "./testing/made-element.js";
import { mutate } from "./testing/mutate.js";
import { oddSample } from "./testing/odd-sample.js";
import { randomSchema } from "./testing/random-schema.js";
import { expectRoundTrip } from "./testing/round-trip.js";

const DOCUMENTS = 4;
const MUTATIONS = 8;

/** Undefined if the schema has an error, or a doubt such as an ambiguous content model. */
async function load(text: string) {
  const { bound, diagnostics } = await bindInMemory(
    ["a.xsd"],
    {},
    { resolve: (path) => path, read: () => text },
  );
  return diagnostics.length === 0 ? bound : undefined;
}

/** Why the work refused a document, if it did. */
function refusalOf(work: () => unknown): string | undefined {
  try {
    work();
    return undefined;
  } catch (error) {
    if (error instanceof XsdError || error instanceof XmlValidateError) return error.message;
    throw error;
  }
}

/** Whether both accept the document. */
function agreedVerdict(root: Descriptor, peer: XsdValidator, xml: string, schemaText: string): boolean {
  const document = XmlDocument.fromString(xml);
  const theirs = refusalOf(() => peer.validate(document));
  document.dispose();
  const ours = refusalOf(() => parse(root, xml));
  expect(!ours, `xsdbind: ${ours}\nlibxml2: ${theirs}\n${xml}\n${schemaText}`).toBe(!theirs);
  return !ours;
}

test("verdicts on made and mutated documents agree with libxml2", TIME_LIMIT, async () => {
  const numRuns = runs(40, 20);
  const seen = { schemas: 0, valid: 0, invalid: 0 };
  const property = fc.asyncProperty(tapes, async (tape) => {
    const dice = new Dice(tape);
    const text = randomSchema("urn:example:random", dice);
    const bound = await load(text);
    if (!bound) return;
    const { index } = bound;
    const source = XmlDocument.fromString(text);
    const peer = XsdValidator.fromDoc(source);
    seen.schemas++;
    try {
      for (let count = 0; count < DOCUMENTS; count++) {
        const made = oddSample(index.rootElement!, dice)!;
        expect(agreedVerdict(index.anyRoot, peer, xmlOf(made), text), `${xmlOf(made)}\n${text}`).toBe(true);
        expectRoundTrip(index.anyRoot, xmlOf(made));
        for (let change = 0; change < MUTATIONS; change++) {
          const xml = xmlOf(mutate(made, dice));
          const isValid = agreedVerdict(index.anyRoot, peer, xml, text);
          if (isValid) expectRoundTrip(index.anyRoot, xml);
          seen[isValid ? "valid" : "invalid"]++;
        }
      }
    } finally {
      peer.dispose();
      source.dispose();
    }
  });
  await fc.assert(property, { seed: SEED, numRuns });
  expect(seen.schemas).toBeGreaterThan(numRuns / 2);
  expect(Math.min(seen.valid, seen.invalid)).toBeGreaterThan(numRuns * 3);
});

test("the code for random schemas compiles strictly", TIME_LIMIT, async () => {
  const numRuns = Math.min(runs(12, 200), 200);
  const files: Record<string, string> = {};
  const imports: string[] = [];
  for (const [index, tape] of fc.sample(tapes, { seed: SEED, numRuns }).entries()) {
    const namespace = `urn:example:random${index}`;
    const text = randomSchema(namespace, new Dice(tape));
    if (!(await load(text))) continue;
    files[`random${index}.xsd`] = text;
    imports.push(`<xs:import namespace="${namespace}" schemaLocation="random${index}.xsd"/>`);
  }
  expect(imports.length).toBeGreaterThan(numRuns / 3);
  const snippets = { all: 'export * from "./index.js";' };
  expect(await typeCheck({ "all.xsd": schema(imports.join("")), ...files }, snippets)).toEqual({ all: [] });
});
