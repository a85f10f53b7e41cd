import { commandTable } from "@xsdbind/compiler/options";
import type { Command } from "@xsdbind/compiler/options";
import yargs from "yargs";
import { optionsOf } from "./command-line.js";

/** The help for a command, or for the program. */
export async function helpText(command: Command | undefined): Promise<string> {
  const page = yargs([]).scriptName("xsdbind").locale("en").wrap(100).help(false).version(false);
  if (command === undefined) {
    page.usage("Usage: xsdbind COMMAND [OPTION...] SCHEMA...\n\nCompile XML Schema to TypeScript");
    for (const [name, summary] of Object.entries(commandTable)) page.command(name, summary);
    page.epilogue("'xsdbind COMMAND --help' lists a command's options.");
  } else {
    page.usage(`Usage: xsdbind ${command} [OPTION...] SCHEMA...\n\n${commandTable[command]}`);
    for (const [key, { value, group, description, default: fallback }] of optionsOf(command)) {
      const note = value.merge
        ? " (repeatable)"
        : typeof fallback === "string"
          ? ` (default: ${fallback})`
          : "";
      const synopsis = value.placeholder === undefined ? key : `${key} ${value.placeholder}`;
      page.option(synopsis, { group: `${group}:`, description: description + note });
    }
  }
  page
    .option("help", { description: "Show this help" })
    .option("version", { description: "Show the version" });
  return `${await page.getHelp()}\n`;
}
