// The W3C XML Schema test suite, as an `index.json` beside its files describes it.
import { readFileSync } from "node:fs";
import { join } from "node:path";

export const VERSIONS = ["1.0", "1.1"] as const;
export type Version = (typeof VERSIONS)[number];

/** A version is missing where the test does not apply. */
type Validity = Partial<Record<Version, boolean>>;

export interface Group {
  readonly id: string;
  readonly schemas: readonly string[];
  readonly valid: Validity;
  readonly instances: readonly { readonly file: string; readonly valid: Validity }[];
}

export interface Outcome {
  readonly check: "schema" | "document" | "round-trip" | "content";
  readonly group: string;
  readonly file?: string;
  /** Absent if the check passed. */
  readonly fault?: string | undefined;
}

export function readGroups(folder: string, version: Version, pattern: RegExp): Group[] {
  const groups: Group[] = JSON.parse(readFileSync(join(folder, "index.json"), "utf8"));
  return groups.filter(({ id, valid }) => version in valid && pattern.test(id));
}
