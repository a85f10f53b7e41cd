import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { nodeHost } from "../../packages/cli/src/host/node-host.js";
import { bindInMemory } from "../../packages/compiler/src/in-memory/bind-in-memory.js";
import { repositoryRoot } from "../testing/bind.js";
import { Dice, IS_LONG_RUN, runs, SEED, tapes, TIME_LIMIT } from "./testing/dice.js";
import { xmlOf } from "./testing/made-element.js";
import { oddSample } from "./testing/odd-sample.js";
import { expectRoundTrip } from "./testing/round-trip.js";
import { typeDescriptors } from "./testing/type-descriptors.js";

const testSchemas = join(repositoryRoot, "test-schemas");
const corpus = join(repositoryRoot, "../shared/corpus");
// OpenDRIVE needs the assertions and alternatives of XSD 1.1, and NeTEx is too large for every run.
const leftOut = IS_LONG_RUN ? ["opendrive"] : ["opendrive", "netex"];
const vocabularies = (existsSync(corpus) ? readdirSync(corpus) : []).filter(
  (name) => existsSync(join(corpus, name, "case.json")) && !leftOut.includes(name),
);

function bindFolder(folder: string) {
  const description = join(folder, "case.json");
  const { roots, locationMap = {} }: { roots: string[]; locationMap?: Record<string, string> } = existsSync(
    description,
  )
    ? JSON.parse(readFileSync(description, "utf8"))
    : { roots: readdirSync(folder).filter((name) => name.endsWith(".xsd")) };
  const locations = Object.entries(locationMap).map(([location, path]) => [location, join(folder, path)]);
  return bindInMemory(
    roots.map((path) => join(folder, path)),
    { locationMap: Object.fromEntries(locations) },
    nodeHost,
  );
}

/** Round-trips instances of each concrete type, and gives the places of the types that got none. */
async function roundTripTypes(folder: string, numRuns: number) {
  const { bound, diagnostics } = await bindFolder(folder);
  if (!bound) throw new Error(diagnostics.map(({ message }) => message).join("\n"));
  const types = [...typeDescriptors(bound.schemaSet, bound.index)].filter(([type]) => !type.abstract);
  const missed = new Set(types.map(([type]) => type));
  fc.assert(
    fc.property(tapes, (tape) => {
      const dice = new Dice(tape);
      for (const [type, descriptor] of types) {
        const made = descriptor && oddSample(descriptor, dice);
        if (!made || !descriptor) continue;
        expectRoundTrip(descriptor, xmlOf(made));
        missed.delete(type);
      }
    }),
    { seed: SEED, numRuns },
  );
  return {
    count: types.length,
    missed: [...missed].map(({ location }) => `${location.file}:${location.line}`),
  };
}

test.for(readdirSync(testSchemas))(
  "every complex type of %s survives a round trip",
  TIME_LIMIT,
  async (name) => {
    const { missed } = await roundTripTypes(join(testSchemas, name), runs(10, 100));
    expect(missed).toEqual([]);
  },
);

test.for(vocabularies)(
  "the complex types of the vocabulary %s survive a round trip",
  TIME_LIMIT,
  async (name) => {
    const { count, missed } = await roundTripTypes(join(corpus, name), runs(1, 2000));
    expect(1 - missed.length / count, `no instance of\n${missed.join("\n")}`).toBeGreaterThanOrEqual(0.98);
  },
);
