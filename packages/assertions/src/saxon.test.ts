// Holds the evaluator to Saxon-HE, as Debian's libsaxonhe-java installs it. XPATH_SEED and XPATH_RUNS try other cases.
import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { fileURLToPath } from "node:url";
import fc from "fast-check";
import { expect, test } from "vitest";
import { outcomeOf, treeOf } from "./testing/outcomes.js";
import { ELEMENT, EXPRESSIONS } from "./testing/random-expressions.js";
import { stringOf } from "./values/sequences.js";

const JAR = "/usr/share/java/Saxon-HE.jar";
const PEER = fileURLToPath(new URL("testing/SaxonPeer.java", import.meta.url));
const seed = Number(process.env.XPATH_SEED ?? 20_070_123);
const numRuns = Number(process.env.XPATH_RUNS ?? 300);
const hasSaxon = existsSync(JAR) && spawnSync("javac", ["-version"]).status === 0;

const show = (item) => `${item.kind === "node" ? item.local || "text" : item.kind} ${stringOf(item)}`;
/** Saxon may give any type derived from the one that is asked for, and other last digits for the same number. */
const comparable = (outcome) =>
  outcome
    .replace(/(^|\|)integer /g, "$1decimal ")
    .replace(/(^|\|)\w+Duration /g, "$1duration ")
    .replace(/(?<=double )-?\d\.\d{14,}E-?\d+/g, Number)
    .replace(/(?<=float )-?\d\.\d{6,}E-?\d+/g, Math.fround);

test.skipIf(!hasSaxon)("random expressions give what Saxon gives", { timeout: 120_000 }, () => {
  const sources = Object.values(EXPRESSIONS).flatMap((each) => fc.sample(each, { seed, numRuns }));
  const peer = spawnSync("java", ["-XX:TieredStopAtLevel=1", "-Duser.timezone=UTC", "-cp", JAR, PEER], {
    input: [ELEMENT, ...sources].join("\n"),
    encoding: "utf8",
    maxBuffer: Infinity,
  });
  const answers = peer.stdout.split("\n").slice(0, -1).map(comparable);
  expect(answers, peer.stderr.slice(-2000)).toHaveLength(sources.length);

  const item = treeOf(ELEMENT);
  const differences = sources.flatMap((source, index) => {
    const outcome = comparable(outcomeOf(source, { item, show }))
      .replace(/^[A-Z]{4}\d{4}$/, "error")
      .replaceAll("\n", "\\n");
    return outcome === answers[index] ? [] : `${source}  gives  ${outcome}  not  ${answers[index]}`;
  });
  expect([...new Set(differences)]).toEqual([]);
  // Else the two would agree for want of values.
  expect(answers.filter((answer) => answer === "error").length).toBeLessThan(sources.length / 4);
});
