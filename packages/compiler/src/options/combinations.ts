import { spellingOf } from "./declaration.js";
import type { Settings } from "./table.js";

type Pair = readonly [string, string];

const exclusive: readonly Pair[] = [
  ["generateValidation", "suppressValidation"],
  ["generateNoopImpl", "generatePrintImpl"],
  ["generateXmlSchema", "filePerType"],
];

/** The first of each pair means nothing without the second. */
const dependent: readonly Pair[] = [["fileListOnly", "fileList"]];

/** What is wrong with options that are each right by themselves. */
export function combinationFaults(settings: Settings): string[] {
  const values: Readonly<Record<string, unknown>> = settings;
  const isOn = (name: string): boolean => Boolean(values[name]);
  const faults = [
    ...exclusive
      .filter(([one, other]) => isOn(one) && isOn(other))
      .map(([one, other]) => `options '${spellingOf(one)}' and '${spellingOf(other)}' exclude each other`),
    ...dependent
      .filter(([one, needed]) => isOn(one) && !isOn(needed))
      .map(([one, needed]) => `option '${spellingOf(one)}' needs '${spellingOf(needed)}'`),
  ];
  if (settings.target === "js" && settings.importExtension === "ts") {
    faults.push("the import extension 'ts' needs the target 'ts': the target 'js' writes no such files");
  }
  return faults;
}
