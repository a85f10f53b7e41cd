import { commands } from "@xsdbind/compiler/options";
import yargs from "yargs";
import { namesOf, optionSpelled } from "../arguments/command-options.js";
import { readWithYargs } from "../arguments/program.js";
import type { Shell } from "./outline.js";

/** What yargs' scripts call the program with. Here the shell's name follows it, after `=`. */
export const COMPLETION_OPTION = "--get-yargs-completions";

/** Changes to yargs' scripts: they send the words up to the cursor, and leave file names to the shell. */
const amendments: Readonly<Record<Shell, readonly (readonly [string, string])[]>> = {
  bash: [
    ["${COMP_WORDS[@]}", "${COMP_WORDS[@]:0:COMP_CWORD+1}"],
    ["${COMP_WORDS[COMP_CWORD]}", "${COMP_WORDS[COMP_CWORD]#=}"],
  ],
  zsh: [["${words[@]}", "${(@)words[1,CURRENT]}"]],
  fish: [
    ["complete -f", "complete"],
    ["(commandline -o)[2..-1]", "(commandline -opc) (commandline -ct)"],
  ],
};

/** A script that asks the program what may follow the words typed so far. */
export function completionScript(shell: Shell): string {
  const script = asIn(shell, yargsScript).replace(COMPLETION_OPTION, `$&=${shell}`);
  return amendments[shell]
    .reduce((text, [before, after]) => text.replace(before, () => after), script)
    .replaceAll("xsdbind completion", `$& ${shell}`);
}

/** What may stand for the last of the words, which start with the program's name; one candidate a line. */
export function completions(shell: Shell, [, ...typed]: readonly string[]): string {
  const { previous, current, prefix } = positionIn(typed);
  const [name = ""] = typed;
  const command = commands.find((each) => namesOf(each).includes(name));
  const option = optionSpelled(previous);
  const isValue = option?.value.placeholder !== undefined;
  const isOption = !isValue && current.startsWith("-");
  const isFile = isValue ? !option.value.choices : command !== undefined && !isOption;
  if (isFile && typed.length > 1) return "";

  // yargs offers no option twice, though some are repeatable, so it sees only the words that matter. Of the
  // last it needs only the kind: a whole name would be obeyed rather than completed.
  const context = typed.length > 1 ? [command ?? name] : [];
  const words = [...context, isValue ? previous : isOption ? "--x" : ""];
  const reading = asIn(shell, () => readWithYargs([COMPLETION_OPTION, "xsdbind", ...words]));
  return (reading.kind === "text" ? reading.text.split("\n") : [])
    .filter((line) => line !== "" && line.startsWith(current) && line.startsWith("-") === isOption)
    .map((line) => `${prefix}${line}\n`)
    .join("");
}

/** Bash makes three words of `--target=j` and completes the last; zsh and fish complete it as one. */
function positionIn(typed: readonly string[]): { previous: string; current: string; prefix: string } {
  const [current = "", previous = "", earlier = ""] = [...typed].reverse();
  if (current === "=") return { previous, current: "", prefix: "" };
  if (previous === "=") return { previous: earlier, current, prefix: "" };
  const [, option, value = ""] = /^(-[^=]+)=(.*)/.exec(current) ?? [];
  return option
    ? { previous: option, current: value, prefix: `${option}=` }
    : { previous, current, prefix: "" };
}

/** yargs can be told the shell only through the environment, which names the login shell and not the one in use. */
function asIn<T>(shell: Shell, work: () => T): T {
  const { env } = process;
  process.env = { ...env, SHELL: shell, ZSH_NAME: "" };
  try {
    return work();
  } finally {
    process.env = env;
  }
}

function yargsScript(): string {
  let script = "";
  yargs()
    .scriptName("xsdbind")
    .detectLocale(false)
    .completion()
    .parseSync(["completion"], {}, (_error, _values, text) => void (script = text));
  return script;
}
