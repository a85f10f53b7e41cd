import { optionsByName } from "./table.js";
import type { Options, Settings } from "./table.js";

/** Fills in the defaults. The types are checked again here, since a caller in JavaScript has no compiler. */
export function settingsFrom(options: Options): { settings: Settings; faults: string[] } {
  const settings = Object.fromEntries([...optionsByName].map(([name, option]) => [name, option.default]));
  const faults: string[] = [];
  for (const [name, value] of Object.entries(options)) {
    const option = optionsByName.get(name);
    if (option === undefined) faults.push(`unknown option '${name}'`);
    else if (option.value.accepts(value)) settings[name] = value;
    else if (value !== undefined)
      faults.push(`invalid value for option '${name}': expected ${option.value.expected}`);
  }
  if (settings.target === "js" && settings.importExtension === "ts") {
    faults.push("the import extension 'ts' needs the target 'ts': the target 'js' writes no such files");
  }
  return { settings: settings as Settings, faults };
}
