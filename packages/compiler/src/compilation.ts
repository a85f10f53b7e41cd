import {
  type Diagnostic,
  type SchemaDocument,
  type SourceLocation,
  withoutDotSegments,
} from "@xsdbind/frontend";
import { EMPTY_SCHEMA } from "./configure/builtins-input.js";
import type { Configuration } from "./configure/configure.js";
import { fileText } from "./file-text.js";
import type { Host } from "./host.js";
import type { Settings } from "./options/table.js";

/** What the stages of one run share: its settings, its way to files, and all that it has to say. */
export class Compilation {
  readonly settings: Settings;
  /** The named schemas, as they were written. */
  readonly schemas: readonly string[];
  readonly host: Host;
  readonly diagnostics: Diagnostic[] = [];
  readonly trace: string[] = [];
  /** The files that were read. */
  readonly inputs = new Set<string>();
  /** The real path of each name that goes through a link. */
  readonly links = new Map<string, string>();
  private readonly ownSettings: ReadonlyMap<string, Settings>;

  constructor({ settings, schemas, ownSettings, diagnostics }: Configuration, host: Host) {
    this.settings = settings;
    this.schemas = schemas;
    this.ownSettings = ownSettings;
    this.host = host;
    for (const diagnostic of diagnostics) this.report(diagnostic);
  }

  get hasErrors(): boolean {
    return this.diagnostics.some(({ severity }) => severity === "error");
  }

  /** The settings, with those of the schema's group on top. */
  settingsFor(document: SchemaDocument | undefined): Settings {
    return (document && this.ownSettings.get(document.path)) ?? this.settings;
  }

  report(diagnostic: Diagnostic): void {
    const isDisabled = this.settings.disableWarning.some((id) => id === "all" || id === diagnostic.id);
    if (diagnostic.severity === "error" || !isDisabled) this.diagnostics.push(diagnostic);
  }

  fail(id: string, message: string, location?: SourceLocation): void {
    this.report({ severity: "error", id, message, location });
  }

  /** Does a long stretch of synchronous work, in the host's way if it has one. */
  async run<Result>(work: () => Result): Promise<Result> {
    return this.host.run ? this.host.run(work) : work();
  }

  /** The absolute form of a path with its links as they are, which is the base of what the file refers to. */
  nameOf(path: string): string {
    const real = this.host.resolve(path);
    const written = path.replaceAll("\\", "/");
    const isAbsolute = /^(?:[a-z]:)?\//i.test(written);
    const name = withoutDotSegments(
      isAbsolute ? written : this.host.resolve(".").replace(/\/?$/, "/") + written,
    );
    // The file system takes ".." after a link in another way, and a host may have names of its own.
    if (name === real || this.host.resolve(name) !== real) return real;
    this.links.set(name, real);
    return name;
  }

  /** The real path of a file that is about to be read. */
  resolve(path: string): string {
    return this.host.resolve(this.nameOf(path));
  }

  /** Whether a file can be read. This does not make it an input. */
  has(path: string): boolean {
    try {
      this.host.read(this.host.resolve(path));
      return true;
    } catch {
      return false;
    }
  }

  /** Reads a file that the output depends on. */
  read(absolutePath: string): Uint8Array | string {
    const { generateXmlSchema, externXmlSchema } = this.settings;
    const lendsName =
      generateXmlSchema && !externXmlSchema && absolutePath === this.host.resolve(this.schemas[0] ?? "");
    if (lendsName) return EMPTY_SCHEMA;
    const content = this.host.read(absolutePath);
    this.inputs.add(absolutePath);
    return content;
  }

  readText(path: string): string {
    return fileText(this.read(this.resolve(path)));
  }

  /** The text of a file that need not be there. */
  findText(path: string): string | undefined {
    try {
      return this.readText(path);
    } catch {
      return undefined;
    }
  }

  /** The path of a file in the output folder. */
  outputPath(path: string): string {
    const { outputDir } = this.settings;
    return outputDir === "." ? path : outputDir.replace(/[\\/]?$/, "/") + path;
  }
}
