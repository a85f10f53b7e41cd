import { type Command, commandTable, isGeneratorCommand } from "@xsdbind/compiler/options";
import { optionsOf, type CommandOption } from "../arguments/command-options.js";
import {
  commandEntries,
  explanationOf,
  explanationWithCommand,
  allOptions,
  operandsOf,
  purpose,
  sectionsOf,
  synopsisOf,
  usage,
} from "./outline.js";

/** What a newcomer needs, in the order in which the need arises. */
const commonOptions = [
  "outputDir",
  "target",
  "importExtension",
  "rootElement",
  "customType",
  "customModule",
  "filePerType",
  "locationMap",
  "fetch",
  "check",
  "watch",
  "optionsFile",
  "typeMap",
  "generatePrintImpl",
];
const commonForDocuments = ["schema", "to", "format", "namespace", "unknown", "followHints"];
const MAX_COMMON_OPTIONS = 12;
const PAGE_WIDTH = 110;

/** The help for a command, or for the program. */
export function helpText(command: Command | undefined): string {
  return `${(command === undefined ? programHelp() : commandHelp(command)).join("\n\n")}\n`;
}

function programHelp(): string[] {
  return [
    `Usage: xsdbind ${usage}`,
    purpose,
    table(
      "Commands",
      commandEntries.map(({ synopsis, summary }) => [synopsis, summary]),
    ),
    optionTable("Common options", pick(commonOptions, allOptions), explanationWithCommand),
    "'xsdbind help COMMAND' lists all options of a command.",
  ];
}

function commandHelp(command: Command): string[] {
  const options = optionsOf(command);
  const common = pick(isGeneratorCommand(command) ? commonOptions : commonForDocuments, options);
  const sections = [...sectionsOf(options.filter((each) => !common.includes(each)))];
  return [
    `Usage: xsdbind ${command} [OPTION...] ${operandsOf[command]}`,
    commandTable[command],
    optionTable("Common options", common, explanationOf),
    ...sections.map(([title, members]) =>
      members.some(({ inert }) => inert)
        ? `${title}:\n${wrap(members.map(({ spelling }) => spelling).join(" "), 0)}`
        : optionTable(title, members, explanationOf),
    ),
    "'xsdbind man' also covers options files and options for one schema.",
  ];
}

function pick(names: readonly string[], options: readonly CommandOption[]): CommandOption[] {
  return names.flatMap((name) => options.filter((each) => each.name === name)).slice(0, MAX_COMMON_OPTIONS);
}

function optionTable(
  title: string,
  options: readonly CommandOption[],
  explain: (option: CommandOption) => string,
): string {
  return table(
    title,
    options.map((option) => [synopsisOf(option), explain(option)]),
  );
}

function table(title: string, rows: readonly (readonly [term: string, text: string])[]): string {
  const width = Math.max(...rows.map(([term]) => term.length));
  const lines = rows.map(([term, text]) => {
    const head = `  ${term.padEnd(width)}  `;
    return head + wrap(text, head.length);
  });
  return [`${title}:`, ...lines].join("\n");
}

/** Breaks text that starts at `column` into lines that all start there. */
function wrap(text: string, column: number): string {
  const line = new RegExp(String.raw`\S.{0,${PAGE_WIDTH - column - 1}}(?= |$)|\S+`, "g");
  return (text.match(line) ?? []).join(`\n${" ".repeat(column)}`);
}
