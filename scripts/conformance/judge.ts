// Holds the outcomes of a run against a list of known failures, and prints the result.
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { complaintsAbout, parseList, printList, updateList } from "./known-failures.js";
import type { Outcome } from "./suite.js";

export interface Judging {
  /** Names the file `known-failures-LIST.txt`. */
  readonly list: string;
  readonly pattern: RegExp;
  readonly update: boolean | undefined;
  /** The checks that each total counts, by its label. */
  readonly totals: Readonly<Record<string, readonly Outcome["check"][]>>;
}

/** Prints the complaints and the totals, and returns the number of complaints. */
export function judge(outcomes: readonly Outcome[], { list, pattern, update, totals }: Judging): number {
  const file = new URL(`known-failures-${list}.txt`, import.meta.url);
  const failures = outcomes.filter(({ fault }) => fault !== undefined);
  let known = parseList(existsSync(file) ? readFileSync(file, "utf8") : "");
  if (update) {
    known = updateList(known, failures, pattern);
    writeFileSync(file, printList(known));
  }
  const complaints = complaintsAbout(known, failures, pattern);
  for (const complaint of complaints) console.log(complaint);
  for (const [label, checks] of Object.entries(totals)) {
    const all = outcomes.filter(({ check }) => checks.includes(check));
    const passed = all.filter(({ fault }) => fault === undefined).length;
    if (all.length > 0)
      console.log(`${label}: ${passed}/${all.length} (${((100 * passed) / all.length).toFixed(2)}%)`);
  }
  return complaints.length;
}
