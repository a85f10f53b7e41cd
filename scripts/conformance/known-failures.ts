// The list of known failures: paragraphs of `# reason` lines, each followed by the entries that it explains.
import type { Outcome } from "./suite.js";

/** The reason of each entry, with its `#` marks; empty if it has none. */
type KnownFailures = ReadonlyMap<string, string>;

export function entryOf({ check, group, file }: Outcome): string {
  return file === undefined ? `${check} ${group}` : `${check} ${group} ${file}`;
}

export function parseList(text: string): KnownFailures {
  const known = new Map<string, string>();
  let reason = "";
  let isInReason = false;
  for (const line of text.split("\n").map((each) => each.trim())) {
    if (line.startsWith("#")) reason = isInReason ? `${reason}\n${line}` : line;
    else if (line === "") reason = "";
    else known.set(line, /[^#\s]/.test(reason) ? reason : "");
    isInReason = line.startsWith("#");
  }
  return known;
}

export function printList(known: KnownFailures): string {
  const byReason = new Map<string, string[]>();
  for (const [entry, reason] of known) byReason.set(reason, [...(byReason.get(reason) ?? []), entry]);
  return [...byReason]
    .map(([reason, entries]) => `${[reason, ...entries.toSorted()].join("\n").trim()}\n`)
    .join("\n");
}

/** The list as a run finds it. Entries of groups outside the pattern stay. */
export function updateList(
  known: KnownFailures,
  failures: readonly Outcome[],
  pattern: RegExp,
): KnownFailures {
  const failing = new Set(failures.map(entryOf));
  const updated = new Map(
    [...known].filter(([entry]) => failing.has(entry) || !pattern.test(entry.split(" ")[1] ?? "")),
  );
  for (const entry of failing) if (!updated.has(entry)) updated.set(entry, "");
  return updated;
}

/** Where a run and the list disagree, a line each. */
export function complaintsAbout(
  known: KnownFailures,
  failures: readonly Outcome[],
  pattern: RegExp,
): string[] {
  const updated = updateList(known, failures, pattern);
  const faults = new Map(failures.map((failure) => [entryOf(failure), failure.fault]));
  const complaints = [...known.keys()]
    .filter((entry) => !updated.has(entry))
    .map((entry) => `stale: ${entry}`);
  for (const [entry, reason] of updated) {
    if (reason !== "") continue;
    const fault = faults.has(entry) ? `: ${faults.get(entry)}` : "";
    complaints.push(`${known.has(entry) ? "no reason" : "new failure"}: ${entry}${fault}`);
  }
  return complaints.toSorted();
}
