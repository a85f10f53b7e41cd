import type { SchemaDocument } from "@xsdbind/frontend";
import type { Surroundings } from "../options.js";
import { RegexStack } from "../regex/regex-stack.js";
import { allocatePaths, GROUP_FOLDER, leadsOutside, safeFileName } from "./file-names.js";
import type { LayoutOptions } from "./options.js";

/** The module that users import. */
export const INDEX_MODULE = "index";
/** Holds what belongs to the set as a whole. */
export const SET_MODULE = "schema-set.binding";
/** Holds the SOAP bindings. They read descriptors as they load, so no module but `index` imports it. */
export const SOAP_MODULE = "soap-bindings";

const SCHEMA_EXTENSION = /\.(?:xsd|xml)$/i;
const CXX_EXTENSION = /\.(?:h|hh|hpp|hxx|h\+\+)$/i;

/** The path of each schema's model module: its file's name, on a clash with its folder's or namespace's. */
export function pathDocuments(
  documents: readonly SchemaDocument[],
  groups: ReadonlyMap<string, string>,
  surroundings: Surroundings,
): Map<SchemaDocument, string> {
  const { options, trace, report } = surroundings;
  if (CXX_EXTENSION.test(options.hxxSuffix)) {
    const message = `the C++ extension of --hxx-suffix '${options.hxxSuffix}' is ignored`;
    report({ severity: "warning", id: "cxx-extension", message, location: undefined });
  }
  const requests = documents.map((document) => {
    const own = surroundings.optionsFor(document);
    const stack = new RegexStack(own.schemaFileRegex, own.schemaFileRegexTrace ? trace : undefined);
    const chosen = stack.apply("schema", document.path);
    const [, folder = ""] = document.path.split("/").toReversed();
    const name = moduleNameOf(chosen || fileNameOf(document), own, surroundings);
    // Only a folder that the schemas themselves name, so that the output is the same wherever they are.
    const isInFolder =
      !chosen && !document.isRoot && !document.wsdl && document.location.includes(`${folder}/`);
    const group = safeFileName(groups.get(document.targetNamespace) ?? "");
    return {
      key: document,
      candidates: [
        name,
        ...(isInFolder ? [`${safeFileName(folder)}-${name}`] : []),
        `${name}-${group}`,
        name,
      ],
      rank: document.isRoot ? 0 : 1,
      tieBreak: `${document.path} ${document.targetNamespace}`,
    };
  });
  return allocatePaths(requests, reservedPaths(options, documents));
}

function fileNameOf({ path, wsdl }: SchemaDocument): string {
  const file = path.slice(path.lastIndexOf("/") + 1).replaceAll("\\", "_");
  return wsdl ? file.replace(/\.wsdl$/i, ".xsd") : file;
}

/** The module for a schema's or a type's file, with `--hxx-regex` or else `--hxx-suffix` applied. */
export function moduleNameOf(
  path: string,
  { hxxRegex, hxxSuffix }: LayoutOptions,
  { report }: Pick<Surroundings, "report">,
): string {
  const warn = (id: string, message: string): void =>
    report({ severity: "warning", id, message, location: undefined });
  const folder = path.slice(0, path.lastIndexOf("/") + 1);
  const file = path.slice(folder.length);
  const renamed = new RegexStack(hxxRegex.slice(-1)).apply("hxx", file);
  if (renamed === undefined && hxxRegex.length > 0)
    warn("unmatched-hxx-regex", `--hxx-regex does not match '${file}', which keeps its name`);
  else if (renamed && CXX_EXTENSION.test(renamed))
    warn("cxx-extension", `the C++ extension of '${renamed}', from --hxx-regex, is ignored`);
  const name = folder + (renamed ?? file.replace(SCHEMA_EXTENSION, "") + hxxSuffix);
  if (leadsOutside(name))
    warn(
      "path-outside-output",
      `the module path '${name}' leads out of the output folder; it is kept inside`,
    );
  return name.replace(/\.[jt]s$/, "").replace(CXX_EXTENSION, "");
}

/** The module that `--generate-xml-schema` makes of a file. The run that makes it warns of its name. */
export function builtinsModuleOf(file: string, options: LayoutOptions): string {
  return safeFileName(moduleNameOf(file.replace(/^.*[\\/]/s, ""), options, { report: () => {} }));
}

/** What no schema's or type's module may be called. */
export function reservedPaths(options: LayoutOptions, documents: readonly SchemaDocument[]): string[] {
  const builtins = options.externXmlSchema ? [builtinsModuleOf(options.externXmlSchema, options)] : [];
  const services = documents.some(({ wsdl }) => wsdl) ? [SOAP_MODULE] : [];
  return [INDEX_MODULE, "schema-set", GROUP_FOLDER, ...builtins, ...services];
}

/** The module of each group, by the group's name. */
export function pathGroups(groups: Iterable<string>): Map<string, string> {
  const requests = [...new Set(groups)].map((key) => ({
    key,
    candidates: [safeFileName(key)],
    rank: 0,
    tieBreak: key,
  }));
  return new Map([...allocatePaths(requests, [])].map(([group, name]) => [group, `${GROUP_FOLDER}/${name}`]));
}

export function bindingModuleOf(modelModule: string): string {
  return `${modelModule}.binding`;
}

/** Where a schema's classes go that have this many of the user's classes among their ancestors. */
export function derivedModuleOf(modelModule: string, customAncestors: number): string {
  return customAncestors === 0
    ? modelModule
    : `${modelModule}.derived${customAncestors > 1 ? customAncestors : ""}`;
}
