import { reasonOf } from "@xsdbind/datatypes";
import { locationOfFault } from "@xsdbind/frontend";
import { readTypeMap, TypeMap, TypeMapError } from "@xsdbind/parser-generator";
import { decodePlainText, XmlError } from "@xsdbind/xml";
import type { Compilation } from "../compilation.js";
import { moduleFinder } from "./custom-modules.js";

/** Reads the files of `--type-map`, and reports the first fault of each. */
export function loadTypeMap(compilation: Compilation): TypeMap {
  const files = compilation.settings.typeMap.flatMap((path) => {
    const file = compilation.resolve(path);
    try {
      return [readTypeMap(textOf(file, compilation), file)];
    } catch (error) {
      if (error instanceof TypeMapError) compilation.fail("invalid-type-map", error.message, error.location);
      else {
        const location = error instanceof XmlError ? locationOfFault(error, file) : undefined;
        compilation.fail("unreadable-file", `cannot read "${path}": ${reasonOf(error)}`, location);
      }
      return [];
    }
  });
  return new TypeMap(files, (includes) => moduleFinder(includes, compilation));
}

/** A type map cannot declare an encoding, so one that is not Unicode is taken for the commonest other. */
function textOf(file: string, compilation: Compilation): string {
  const { text, isUnicode } = decodePlainText(compilation.read(file));
  const guessed = isUnicode
    ? -1
    : text.split(/\r\n?|\n/).findIndex((line) => /^[^#]*[^\p{ASCII}#]/u.test(line));
  if (guessed >= 0) {
    const message = "the file is not UTF-8, so this line was read as windows-1252; save the file as UTF-8";
    const location = { file, line: guessed + 1, column: 1 };
    compilation.report({ severity: "warning", id: "assumed-encoding", message, location });
  }
  return text;
}

/** To be called once every type was looked up. */
export function reportIdleRules(typeMap: TypeMap, compilation: Compilation): void {
  for (const { pattern, block, location } of typeMap.idleRules) {
    const where = block.outer
      ? "in the block's namespace"
      : "without a namespace, as the rule is in no block";
    const message = `the pattern '${pattern}' matches no type that the schemas define ${where}`;
    compilation.report({ severity: "warning", id: "unused-type-rule", message, location });
  }
}
