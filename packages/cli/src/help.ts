import type { Command } from "@xsdbind/compiler/options";
import { commandTable, isGeneratorCommand } from "@xsdbind/compiler/options";
import yargs from "yargs";
import { optionsOf, type CommandOption } from "./arguments/command-options.js";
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
} from "./manual/outline.js";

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

/** The help for a command, or for the program. */
export async function helpText(command: Command | undefined): Promise<string> {
  const page = yargs([]).locale("en").wrap(110).help(false).version(false);
  const options = command === undefined ? allOptions : optionsOf(command);
  const explain = command === undefined ? explanationWithCommand : explanationOf;
  const list = (option: CommandOption, group: string): void => {
    page.option(synopsisOf(option).slice(2), { group: `${group}:`, description: explain(option) });
  };
  const common = (command === undefined || isGeneratorCommand(command) ? commonOptions : commonForDocuments)
    .flatMap((name) => options.filter((each) => each.name === name))
    .slice(0, MAX_COMMON_OPTIONS);
  for (const option of common) list(option, "Common options");
  if (command === undefined) {
    const width = Math.max(...commandEntries.map(({ synopsis }) => synopsis.length));
    const lines = commandEntries.map(({ synopsis, summary }) => `  ${synopsis.padEnd(width)}  ${summary}`);
    const head = `Usage: xsdbind ${usage}\n\n${purpose}\n\nCommands:\n${lines.join("\n")}`;
    page.epilogue("'xsdbind help COMMAND' lists all options of a command.");
    return `${head}\n\n${await page.getHelp()}\n`;
  }
  page.usage(`Usage: xsdbind ${command} [OPTION...] ${operandsOf[command]}\n\n${commandTable[command]}`);
  for (const [group, members] of sectionsOf(options.filter((each) => !common.includes(each)))) {
    if (members.some(({ inert }) => inert)) {
      page.epilogue(`${group}:\n${members.map(({ spelling }) => spelling).join(" ")}\n`);
    } else for (const option of members) list(option, group);
  }
  page.epilogue("'xsdbind man' also covers options files and options for one schema.");
  return `${await page.getHelp()}\n`;
}
