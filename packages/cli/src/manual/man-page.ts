import {
  commandEntries,
  explanationWithCommand,
  allOptions,
  purpose,
  sectionsOf,
  synopsisOf,
  topics,
  usage,
} from "./outline.js";

/** The manual page, in roff. */
export function manPage(): string {
  return `${[
    ".TH XSDBIND 1",
    ".SH NAME",
    `xsdbind \\- ${purpose}`,
    ".SH SYNOPSIS",
    ".B xsdbind",
    usage,
    ".SH COMMANDS",
    ...commandEntries.map(({ synopsis, summary }) => entry(synopsis, summary)),
    ".SH OPTIONS",
    ...[...sectionsOf(allOptions)].flatMap(([group, options]) => [
      `.SS ${escaped(group)}`,
      ...options.map((option) => entry(synopsisOf(option), explanationWithCommand(option))),
    ]),
    ...topics.flatMap(({ title, paragraphs, example }) => [
      `.SH ${title.toUpperCase()}`,
      paragraphs.map((text) => escaped(text).replace(/`(.*?)`/g, "\\fB$1\\fR")).join("\n.PP\n"),
      ...(example === undefined ? [] : [".PP", ".RS", ".nf", escaped(example), ".fi", ".RE"]),
    ]),
  ].join("\n")}\n`;
}

function entry(term: string, text: string): string {
  return `.TP\n\\fB${escaped(term)}\\fR\n${escaped(text)}`;
}

function escaped(text: string): string {
  return text
    .replaceAll("\\", "\\e")
    .replaceAll("-", "\\-")
    .replaceAll("'", "\\(aq")
    .replace(/^\./gm, "\\&.");
}
