import { execFileSync } from "node:child_process";

const commandsWithoutOptions = new Set(["help", "version", "completion", "man"]);

/** The entries of a help text's two-column lists, each as its name and its unwrapped description. */
function rowsOf(help: string): { name: string; description: string }[] {
  const rows = help.replace(/\n {3,}/g, " ").matchAll(/^ {2}(\S.*?) {2,}(.*)$/gm);
  return Array.from(rows, ([, name = "", description = ""]) => ({ name, description }));
}

function optionsIn(help: string): string[] {
  const described = rowsOf(help).map(({ name, description }) =>
    [name, ...(description.match(/\((?:default: .*?|repeatable)\)/g) ?? [])].join(" "),
  );
  // Options that are only accepted are listed by name, several to a line.
  const accepted = help.match(/^--.*/gm)?.flatMap((line) => line.split(" ")) ?? [];
  return [...described, ...accepted].sort();
}

/** The commands and their options with values and defaults, as the built program's help gives them. */
export function reportCommandLine(bin: string): string {
  function help(...command: string[]): string {
    return execFileSync(process.execPath, [bin, "help", ...command], { encoding: "utf8" });
  }
  const commands = rowsOf(help()).filter(({ name }) => !name.startsWith("-"));
  const sections = commands.map(({ name }) => {
    const [command = ""] = name.split(/[, ]/);
    const options = commandsWithoutOptions.has(command) ? [] : optionsIn(help(command));
    return [name, ...options.map((option) => `  ${option}`)].join("\n");
  });
  return `${sections.join("\n\n")}\n`;
}
