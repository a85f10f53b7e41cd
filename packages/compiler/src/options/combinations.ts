import type { Command } from "./commands.js";
import { spellingOf } from "./declaration.js";
import type { Settings } from "./table.js";

type Pair = readonly [string, string];

const exclusive: readonly Pair[] = [
  ["generateValidation", "suppressValidation"],
  ["generateNoopImpl", "generatePrintImpl"],
  ["generateXmlSchema", "filePerType"],
  ["check", "watch"],
];

/** For `tree`, these add up. */
const exclusiveInParser: readonly Pair[] = [
  ["rootElementFirst", "rootElementLast"],
  ["rootElementFirst", "rootElement"],
  ["rootElementLast", "rootElement"],
];

/** The first of each pair means nothing without the second. */
const dependent: readonly Pair[] = [["fileListOnly", "fileList"]];

/** What is wrong with options that are each right by themselves. */
export function combinationFaults(settings: Settings, command: Command): string[] {
  const values: Readonly<Record<string, unknown>> = settings;
  const isOn = (name: string): boolean => {
    const value = values[name];
    return Array.isArray(value) ? value.length > 0 : Boolean(value);
  };
  const faults = [
    ...[...exclusive, ...(command === "parser" ? exclusiveInParser : [])]
      .filter(([one, other]) => isOn(one) && isOn(other))
      .map(([one, other]) => `options '${spellingOf(one)}' and '${spellingOf(other)}' exclude each other`),
    ...dependent
      .filter(([one, needed]) => isOn(one) && !isOn(needed))
      .map(([one, needed]) => `option '${spellingOf(one)}' needs '${spellingOf(needed)}'`),
  ];
  if (settings.target === "js" && settings.importExtension === "ts") {
    faults.push("the import extension 'ts' needs the target 'ts': the target 'js' writes no such files");
  }
  const hasSamples = settings.generateNoopImpl || settings.generatePrintImpl || settings.generateTestDriver;
  if (hasSamples && new Set([settings.skelFileSuffix, settings.implFileSuffix, "-driver"]).size < 3) {
    faults.push(
      "'--skel-file-suffix' and '--impl-file-suffix' must differ from each other and from '-driver'",
    );
  }
  return faults;
}
