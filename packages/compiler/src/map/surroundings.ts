import type { Surroundings } from "@xsdbind/mapping";
import type { Compilation } from "../compilation.js";
import { moduleFinder } from "./custom-modules.js";

/** A compilation, as the mapping sees it. */
export function surroundingsOf(compilation: Compilation): Surroundings {
  return {
    options: compilation.settings,
    optionsFor: (document) => compilation.settingsFor(document),
    customModuleOf: moduleFinder(compilation.settings.customModule, compilation),
    report: (diagnostic) => compilation.report(diagnostic),
    trace: (line) => compilation.trace.push(line),
  };
}
