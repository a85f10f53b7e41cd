// What a project's tsconfig.json and package.json say of how its modules are resolved.
import { fileText } from "../file-text.js";
import type { Host } from "../host.js";
import type { Configuration } from "./configure.js";

interface ProjectFile {
  readonly path: string;
  readonly type?: unknown;
  readonly extends?: unknown;
  readonly compilerOptions?: Readonly<Record<string, unknown>>;
}

const STRING_OR_COMMENT = /("(?:\\.|[^"\\])*")|\/\/.*|\/\*[^]*?\*\//g;
const STRING_OR_LAST_COMMA = /("(?:\\.|[^"\\])*")|,(?=\s*[\]}])/g;

/**
 * Where only a bundler reads the TypeScript, or it becomes CommonJS, imports default to no extension: neither needs
 * one, and Next.js and Jest do not find `a.ts` by the name `a.js`.
 */
export function withProjectDefaults(configuration: Configuration, host: Host): Configuration {
  const { settings, given } = configuration;
  if (given.importExtension !== undefined || settings.target !== "ts") return configuration;
  const folders = foldersFrom(host.resolve(settings.outputDir));
  const nearest = (name: string): ProjectFile | undefined =>
    firstOf(
      folders.map((folder) => `${folder}/${name}`),
      host,
    );
  const tsconfig = nearest("tsconfig.json");
  const { module, moduleResolution, noEmit } = tsconfig ? compilerOptionsOf(tsconfig, host, []) : {};
  const isBundled = String(moduleResolution).toLowerCase() === "bundler" && noEmit === true;
  const manifest = /^(?:commonjs|node)/i.test(String(module)) ? nearest("package.json") : undefined;
  const isCommonJs = manifest !== undefined && manifest.type !== "module";
  return isBundled || isCommonJs
    ? { ...configuration, settings: { ...settings, importExtension: "none" } }
    : configuration;
}

function compilerOptionsOf(
  config: ProjectFile,
  host: Host,
  heirs: readonly string[],
): Record<string, unknown> {
  if (heirs.includes(config.path)) return {};
  const inherited = [config.extends].flat().map((specifier) => {
    const base = typeof specifier === "string" && firstOf(candidatesFor(specifier, config.path), host);
    return base && compilerOptionsOf(base, host, [...heirs, config.path]);
  });
  return Object.assign({}, ...inherited, config.compilerOptions);
}

/** Where the file that `extends` names may be. */
function candidatesFor(specifier: string, from: string): string[] {
  const folders = foldersFrom(from).slice(1);
  if (/^(?:[a-z]:)?[\\/]/i.test(specifier)) return [specifier, `${specifier}.json`];
  if (specifier.startsWith(".")) return ["", ".json"].map((end) => `${folders[0]}/${specifier}${end}`);
  return folders.flatMap((folder) =>
    ["", ".json", "/tsconfig.json"].map((end) => `${folder}/node_modules/${specifier}${end}`),
  );
}

/** A path and the folders around it, innermost first. */
function foldersFrom(absolutePath: string): string[] {
  const steps = absolutePath.replace(/\/$/, "").split("/");
  return steps.map((_, index) => steps.slice(0, steps.length - index).join("/"));
}

/** The first of these files that exists. */
function firstOf(candidates: readonly string[], host: Host): ProjectFile | undefined {
  for (const candidate of candidates) {
    try {
      const path = host.resolve(candidate);
      return { ...settingsIn(host.read(path)), path };
    } catch {
      continue;
    }
  }
  return undefined;
}

/** A file that is malformed says nothing: TypeScript will report it. */
function settingsIn(content: Uint8Array | string): Omit<ProjectFile, "path"> {
  try {
    return JSON.parse(fileText(content).replace(STRING_OR_COMMENT, "$1").replace(STRING_OR_LAST_COMMA, "$1"));
  } catch {
    return {};
  }
}
