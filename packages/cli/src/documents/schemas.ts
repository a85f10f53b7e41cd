import type { Host, LoadSchemaOptions } from "@xsdbind/compiler";
import { bindInMemory, type InMemory } from "@xsdbind/compiler/in-memory";
import { documentOptions } from "@xsdbind/compiler/options";
import type { DocumentRequest } from "../arguments/command-line.js";
import { expandGlob } from "../arguments/globs.js";
import { Failure } from "../failure.js";
import { nodeHost } from "../host/node-host.js";
import { diagnosticLine, line } from "../terminal/report.js";
import { chosenOperations } from "./chosen-operations.js";
import { type Hint, hintsOf, localFileOf } from "./hints.js";
import type { Input } from "./input.js";
import type { Vocabulary } from "./job.js";
import type { Terminal } from "./terminal.js";

type BoundSchemas = InMemory["bound"];

/** The schemas of one run: the named ones, and for each document those of its hints. Each set is loaded once. */
export class Schemas {
  private readonly named: readonly string[];
  private readonly options: LoadSchemaOptions;
  private readonly operations: readonly string[];
  private readonly terminal: Terminal;
  private readonly sets = new Map<string, BoundSchemas>();

  constructor({ operation = [], ...options }: DocumentRequest["options"], terminal: Terminal) {
    // The compiler is not told of them: it would prune, and wildcards would then know less.
    this.operations = operation;
    this.named = (options.schema ?? []).flatMap(expandGlob);
    this.options = Object.fromEntries(Object.entries(options).filter(([name]) => !(name in documentOptions)));
    this.terminal = terminal;
  }

  /** Whether the named schemas can be used. Prints what there is to say about them. */
  async load(): Promise<boolean> {
    return this.named.length === 0 || (await this.ofNamed()) !== undefined;
  }

  /** What the named schemas describe; undefined if they have errors. */
  async ofNamed(): Promise<Vocabulary | undefined> {
    const bound = await this.bind(this.named);
    return bound && this.vocabularyOf(bound);
  }

  async vocabularyFor(input: Input, followsHints: boolean): Promise<Vocabulary> {
    const paths = [...this.named, ...(followsHints ? await this.hintedBy(input) : [])];
    if (paths.length === 0) {
      throw new Failure(`found no hint to a local schema in '${input.name}'; name one with --schema`);
    }
    const bound = await this.bind(paths);
    if (!bound) throw new Failure(`the schemas that '${input.name}' names have errors`);
    return this.vocabularyOf(bound);
  }

  private vocabularyOf({ index }: NonNullable<BoundSchemas>): Vocabulary {
    return { root: index.anyRoot, operations: chosenOperations(index.soapBindings, this.operations) };
  }

  /** A document cannot replace or add to a namespace that the user has given a schema for. */
  private async hintedBy(input: Input): Promise<string[]> {
    const tag = await input.rootTag();
    const documents = this.sets.get(JSON.stringify(this.named))?.schemaSet.documents ?? [];
    return (tag ? hintsOf(tag) : [])
      .filter(({ namespace }) => !documents.some(({ targetNamespace }) => targetNamespace === namespace))
      .flatMap((hint) => this.pathOf(hint, input) ?? []);
  }

  private pathOf(hint: Hint, input: Input): string | undefined {
    const { namespace, location } = hint;
    const path =
      pathFor(this.options.locationMap, location) ??
      pathFor(this.options.namespaceLocation, namespace) ??
      localFileOf(hint, input.path);
    if (path === undefined) {
      this.terminal.warn(
        line(
          `${input.name}: warning: the hint '${location}' names no local file; map it with --location-map`,
        ),
      );
    }
    return path;
  }

  private async bind(paths: readonly string[]): Promise<BoundSchemas> {
    const key = JSON.stringify(paths);
    if (!this.sets.has(key)) {
      const { terminal } = this;
      const host: Host = { ...nodeHost, progress: (activity) => terminal.progress.show(activity) };
      const { bound, diagnostics, trace } = await bindInMemory(paths, this.options, host);
      for (const text of trace) terminal.warn(line(text));
      for (const diagnostic of diagnostics) terminal.warn(diagnosticLine(diagnostic, terminal.showsSource));
      this.sets.set(key, bound);
    }
    return this.sets.get(key);
  }
}

function pathFor(paths: Readonly<Record<string, string>> | undefined, key: string): string | undefined {
  return paths && Object.hasOwn(paths, key) ? paths[key] : undefined;
}
