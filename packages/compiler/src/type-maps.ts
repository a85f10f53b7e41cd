import { readTypeMap, TypeMap, TypeMapError } from "@xsdbind/parser-generator";
import { decodeText, XmlError } from "@xsdbind/xml";
import { type Compilation, messageOf } from "./compilation.js";
import { moduleFinder } from "./custom-modules.js";

/** Reads the files of `--type-map`, and reports the first fault of each. */
export function loadTypeMap(compilation: Compilation): TypeMap {
  const files = compilation.settings.typeMap.flatMap((path) => {
    const file = compilation.host.resolve(path);
    try {
      return [readTypeMap(textOf(compilation.read(file)), file)];
    } catch (error) {
      if (error instanceof TypeMapError) compilation.fail("invalid-type-map", error.message, error.place);
      else {
        const place = error instanceof XmlError ? { file, line: 1, column: 1, ...error.position } : undefined;
        compilation.fail("unreadable-file", `cannot read "${path}": ${messageOf(error)}`, place);
      }
      return [];
    }
  });
  return new TypeMap(files, (includes) => moduleFinder(includes, compilation));
}

/** A type map cannot declare an encoding, so one that is not Unicode is taken for the commonest other. */
function textOf(content: Uint8Array | string): string {
  if (typeof content === "string") return content;
  try {
    return decodeText(content);
  } catch {
    return decodeText(content, "windows-1252");
  }
}

/** To be called once every type was looked up. */
export function reportIdleRules(typeMap: TypeMap, compilation: Compilation): void {
  for (const { pattern, block, place } of typeMap.idleRules) {
    const where = block.outer
      ? "in the block's namespace"
      : "without a namespace, as the rule is in no block";
    const message = `the pattern '${pattern}' matches no type that the schemas define ${where}`;
    compilation.report({ severity: "warning", id: "unused-type-rule", message, location: place });
  }
}
