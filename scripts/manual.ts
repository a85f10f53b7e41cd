import { format, resolveConfig } from "prettier";
import { manPage } from "../packages/cli/src/manual/man-page.js";
import { referencePage } from "../packages/cli/src/manual/reference.js";

/** The committed files that derive from the table of options, by their paths from the repository's root. */
export async function manualFiles(): Promise<Record<string, string>> {
  const style = await resolveConfig(new URL(import.meta.url));
  return {
    "docs/reference/command-line.md": await format(referencePage(), { ...style, parser: "markdown" }),
    "man/xsdbind.1": manPage(),
  };
}
