import { nearestName } from "@xsdbind/datatypes";
import type { Diagnostic } from "@xsdbind/frontend";
import { combinationFaults } from "./combinations.js";
import type { Command } from "./commands.js";
import { spellingOf } from "./declaration.js";
import { type Options, optionsByName, type Settings } from "./table.js";

const defaults = Object.fromEntries([...optionsByName].map(([name, option]) => [name, option.default]));

/** Fills in the defaults. The types are checked again here, since a caller in JavaScript has no compiler. */
export function settingsFrom(
  options: Options,
  command: Command = "tree",
): { settings: Settings; faults: string[]; warnings: Diagnostic[] } {
  const values = { ...defaults };
  const faults: string[] = [];
  const warnings: Diagnostic[] = [];
  for (const [name, value] of Object.entries(options)) {
    const fault = faultOf(name, value, command);
    if (fault !== undefined) faults.push(fault);
    else if (value !== undefined) {
      values[name] = value;
      if (optionsByName.get(name)?.inert === "cxx-only" && value !== false)
        warnings.push(cxxOnlyWarning(name));
    }
  }
  const settings = values as Settings;
  return { settings, faults: [...faults, ...combinationFaults(settings, command)], warnings };
}

function faultOf(name: string, value: unknown, command: Command): string | undefined {
  const option = optionsByName.get(name);
  if (option === undefined) {
    const nearest = nearestName(name, optionsByName.keys());
    return `unknown option '${name}'${nearest === undefined ? "" : `; did you mean '${nearest}'?`}`;
  }
  if (value === undefined) return undefined;
  if (!option.commands.includes(command)) return `option '${name}' is not for the command '${command}'`;
  const fault = option.value.accepts(value)
    ? option.value.faultIn?.(value)
    : `expected ${option.value.expected}`;
  return fault === undefined ? undefined : `invalid value for option '${name}': ${fault}`;
}

function cxxOnlyWarning(name: string): Diagnostic {
  const message = `option '${spellingOf(name)}' only concerns C++ and has no effect`;
  return { severity: "warning", id: "cxx-only", message, location: undefined };
}
