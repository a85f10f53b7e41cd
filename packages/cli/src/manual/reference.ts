import type { CommandOption } from "../arguments/command-options.js";
import {
  commandEntries,
  explanationWithCommand,
  allOptions,
  sectionsOf,
  synopsisOf,
  topics,
  usage,
} from "./outline.js";

/** The reference of the command line, in Markdown. */
export function referencePage(): string {
  return `${[
    "<!-- Written by `npm run manual` from the table of options. -->",
    "# Command line",
    fenced(`xsdbind ${usage}`),
    table(
      "Command",
      commandEntries.map(({ synopsis, summary }) => [synopsis, summary]),
    ),
    ...topics.flatMap(({ title, paragraphs, example }) => [
      `## ${title}`,
      ...paragraphs,
      ...(example === undefined ? [] : [fenced(example)]),
    ]),
    "## Options",
    "`generate(options)` from `xsdbind` takes these in camel case, except `--options-file` and those for documents: `--output-dir` is `outputDir`.",
    ...[...sectionsOf(allOptions)].flatMap(([group, options]) => [`### ${group}`, listing(options)]),
  ].join("\n\n")}\n`;
}

function listing(options: readonly CommandOption[]): string {
  return options.every(({ inert }) => inert === "cxx-only")
    ? options.map((option) => `\`${synopsisOf(option)}\``).join(", ")
    : table(
        "Option",
        options.map((option) => [synopsisOf(option), explanationWithCommand(option)]),
      );
}

function table(heading: string, rows: readonly (readonly [string, string])[]): string {
  const lines = rows.map(
    ([term, text]) => `| \`${term.replaceAll("|", "\\|")}\` | ${text.replace(/[\\|<*_]/g, "\\$&")} |`,
  );
  return [`| ${heading} | Meaning |`, "| --- | --- |", ...lines].join("\n");
}

function fenced(code: string): string {
  return `\`\`\`sh\n${code}\n\`\`\``;
}
