import type { TypeDefinition } from "@xsdbind/frontend";
import type { NamingInput } from "../names/allocate-symbols.js";
import { RegexStack } from "../regex/regex-stack.js";
import { allocatePaths } from "./file-names.js";
import { moduleNameOf, reservedPaths } from "./module-paths.js";

/** The module of each type that gets one of its own. It is named as the type is in code, unless a regex matches. */
export function pathTypes(
  input: NamingInput,
  nameOf: (type: TypeDefinition) => string | undefined,
): Map<TypeDefinition, string> {
  const requests = input.inventory.types.flatMap(({ type, name }) => {
    const { document } = type;
    const options = document && input.optionsFor(document);
    if (!document || !options?.filePerType) return [];
    const stack = new RegexStack(options.typeFileRegex, options.typeFileRegexTrace ? input.trace : undefined);
    const subject = `${document.targetNamespace} ${name}`;
    const file = stack.apply("type", subject) || (nameOf(type) ?? name);
    const path = moduleNameOf(`${file}.xsd`, options, input);
    return { key: type, candidates: [path], rank: document.isRoot ? 0 : 1, tieBreak: subject };
  });
  return allocatePaths(requests, [
    ...reservedPaths(input.options, input.schemaSet.documents),
    ...input.paths.values(),
  ]);
}
