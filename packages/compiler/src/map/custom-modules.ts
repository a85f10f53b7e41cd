import type { ModuleFinder } from "@xsdbind/parser-generator";
import type { Compilation } from "../compilation.js";

const SOURCE_EXTENSIONS = [".ts", ".mts", ".tsx", ".js", ".mjs"];
const COMMENT_OR_STRING = /\/\/.*|\/\*[^]*?\*\/|"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'|`(?:\\[^]|[^`\\])*`/g;
const EXPORTED_DECLARATION =
  /\bexport\s+(?:(?:declare|abstract|async)\s+)*(?:const\s+enum|class|const|let|var|function|enum|interface|type|namespace|\*\s*as)\s+([\p{ID_Continue}$]+)/gu;
const EXPORT_LIST = /\bexport\s*(?:type\s*)?\{([^}]*)\}/g;

/**
 * Gives the function that tells which `--custom-module` or `include` exports a name. A listed name wins; a sole
 * module without a list takes the rest; among several, their sources decide.
 */
export function moduleFinder(entries: readonly string[], compilation: Compilation): ModuleFinder {
  const listed = new Map<string, string>();
  const unlisted = new Set<string>();
  for (const entry of entries) {
    const [, specifier = entry, names] = /^(.+)=([^=/]+)$/.exec(entry) ?? [];
    if (names === undefined) unlisted.add(specifier);
    else for (const name of names.split(",")) listed.set(name.trim(), specifier);
  }
  let modules: { specifier: string; names: Set<string | undefined> }[] | undefined;
  return (name, needsProof = false) => {
    if (listed.has(name) || (unlisted.size <= 1 && !needsProof)) return listed.get(name) ?? [...unlisted][0];
    modules ??= [...unlisted].map((specifier) => ({
      specifier,
      names: exportedNames(sourceOf(specifier, compilation) ?? ""),
    }));
    return modules.findLast(({ names }) => names.has(name))?.specifier;
  };
}

function sourceOf(specifier: string, compilation: Compilation): string | undefined {
  if (!specifier.startsWith(".")) return undefined;
  const stem = compilation.outputPath(specifier.replace(/\.(?:m?[jt]s|[jt]sx)$/, ""));
  for (const path of [stem, `${stem}/index`].flatMap((each) => SOURCE_EXTENSIONS.map((end) => each + end))) {
    const source = compilation.findText(path);
    if (source !== undefined) return source;
  }
  return undefined;
}

function exportedNames(source: string): Set<string | undefined> {
  const code = source.replace(COMMENT_OR_STRING, " ");
  const declared = [...code.matchAll(EXPORTED_DECLARATION)].map(([, name]) => name);
  const items = [...code.matchAll(EXPORT_LIST)].flatMap(([, list = ""]) => list.split(","));
  return new Set([...declared, ...items.map((item) => item.trim().split(/\s+/).at(-1))]);
}
