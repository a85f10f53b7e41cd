import { commands } from "@xsdbind/compiler/options";
import { namesOf, printingCommands, type Shell } from "../arguments/command-line.js";
import { optionsOf, type CommandOption } from "../arguments/command-options.js";
import { allOptions } from "./outline.js";

const commandNames = [...commands, ...printingCommands.map(({ name }) => name)].join(" ");

/** A script that completes commands, options and their values without starting the program. */
export function completionScript(shell: Shell): string {
  return `${{ bash, zsh, fish }[shell]().join("\n")}\n`;
}

/** Options that change nothing are accepted, but not suggested. */
function suggested(options: readonly CommandOption[]): CommandOption[] {
  return options.filter(({ inert }) => inert === undefined);
}

/** Where the function offers nothing, `-o default` completes file names. */
function bash(): string[] {
  const takingValues = suggested(allOptions).filter(({ value }) => value.placeholder !== undefined);
  return [
    "_xsdbind() {",
    "  local current=${COMP_WORDS[COMP_CWORD]} words=",
    '  case "$COMP_CWORD ${COMP_WORDS[1]} ${COMP_WORDS[COMP_CWORD-1]}" in',
    `    "1 "*) words="${commandNames}" ;;`,
    ...printingCommands.map(({ name, operands }) => `    "2 ${name} "*) words="${operands.join(" ")}" ;;`),
    ...takingValues.map(
      ({ spelling, value }) => `    *" ${spelling}") words="${value.choices?.join(" ") ?? ""}" ;;`,
    ),
    ...commands.map((command) => {
      const spellings = suggested(optionsOf(command)).map(({ spelling }) => spelling);
      return `    ${namesOf(command)
        .map((name) => `*" ${name} "*`)
        .join(" | ")}) [[ $current == -* ]] && words="--help ${spellings.join(" ")}" ;;`;
    }),
    "  esac",
    '  COMPREPLY=($(compgen -W "$words" -- "$current"))',
    "}",
    "complete -o default -F _xsdbind xsdbind",
  ];
}

function zsh(): string[] {
  return [
    "_xsdbind() {",
    `  if (( CURRENT == 2 )); then compadd ${commandNames}; return; fi`,
    "  shift words; (( CURRENT-- ))",
    "  case $words[1] in",
    ...printingCommands.map(({ name, operands }) => `    ${name}) compadd -- ${operands.join(" ")} ;;`),
    ...commands.flatMap((command) => [
      `    ${namesOf(command).join("|")}) _arguments \\`,
      ...suggested(optionsOf(command)).map(
        (option) => `      '${zshSpec(option).replaceAll("'", "'\\''")}' \\`,
      ),
      "      '*:file:_files' ;;",
    ]),
    "  esac",
    "}",
    "compdef _xsdbind xsdbind",
  ];
}

function zshSpec({ spelling, description, value }: CommandOption): string {
  const explanation = `[${description.replace(/[\\[\]:]/g, "\\$&")}]`;
  if (value.placeholder === undefined) return spelling + explanation;
  const action = value.choices ? `(${value.choices.join(" ")})` : "_files";
  return `${value.merge ? "*" : ""}${spelling}=${explanation}:value:${action}`;
}

function fish(): string[] {
  const after = (names: string): string => `complete -c xsdbind -n '__fish_seen_subcommand_from ${names}'`;
  return [
    `complete -c xsdbind -n __fish_use_subcommand -f -a '${commandNames}'`,
    ...printingCommands.map(({ name, operands }) => `${after(name)} -f -a '${operands.join(" ")}'`),
    ...commands.flatMap((command) =>
      suggested(optionsOf(command)).map(({ spelling, description, value }) => {
        const argument = value.choices
          ? ` -x -a '${value.choices.join(" ")}'`
          : value.placeholder
            ? " -r"
            : "";
        const explanation = description.replace(/['\\]/g, "\\$&");
        return `${after(namesOf(command).join(" "))} -l ${spelling.slice(2)}${argument} -d '${explanation}'`;
      }),
    ),
  ];
}
