import type { Diagnostic } from "@xsdbind/frontend";
import type { Host } from "../host.js";
import { type GeneratorCommand, generatorCommands } from "../options/commands.js";
import { spellingOf } from "../options/declaration.js";
import { settingsFrom } from "../options/settings.js";
import { type Options, optionsByName, type Settings } from "../options/table.js";
import { faultInSources, type SchemaPath, type Sources, withoutUrl } from "./sources.js";

/** A schema with options of its own, as an argument group gives them on the command line. */
export interface SchemaWithOptions {
  readonly path: string;
  /** Root elements, prologues and epilogues apply to this schema; the rest to the whole compilation. */
  readonly options: Options;
}

export interface Configuration {
  readonly settings: Settings;
  /** The options that the caller gave for the whole compilation. */
  readonly given: Options;
  readonly schemas: readonly string[];
  /** For the schemas that have options of their own, by absolute path. */
  readonly ownSettings: ReadonlyMap<string, Settings>;
  readonly diagnostics: readonly Diagnostic[];
}

const PER_SCHEMA = /^rootElement|^(?:hxx|cxx)?(?:pro|epi)logue/i;
const TEXT_FOR_PATH =
  'found XML text, expected the path of a schema; name it "main.xsd" and give the text in the option { sources: { "main.xsd": text } }';

/** Checks the options, and sorts those of the groups into what concerns one schema and what concerns all. */
export function configure(
  command: GeneratorCommand,
  schemas: readonly (SchemaPath | SchemaWithOptions)[],
  { sources, ...options }: Options & { readonly sources?: Sources | undefined },
  host: Host,
): Configuration {
  const entries = Array.isArray(schemas) ? schemas.map(withoutUrl<string | SchemaWithOptions>) : [];
  const isList = entries.length > 0 && entries.every(isSchemaEntry);
  const groups = (isList ? entries : []).map((entry) =>
    typeof entry === "string" ? { path: entry, options: {} } : entry,
  );
  const shared: Record<string, unknown> = { ...options };
  const widened = new Map<string, Set<string>>();
  for (const [name, value] of groups.flatMap((group) => Object.entries(group.options))) {
    if (PER_SCHEMA.test(name) || value === undefined) continue;
    // One group may stand for several schemas, and a repeatable option must still count once.
    const seen = widened.get(name) ?? new Set();
    if (!seen.has(JSON.stringify(value))) overlay(shared, name, value);
    widened.set(name, seen.add(JSON.stringify(value)));
  }

  const isCommand = generatorCommands.includes(command);
  const { settings, faults, warnings } = settingsFrom(isCommand ? shared : {}, command);
  if (!isCommand)
    faults.push(`invalid value for option 'command': expected "${generatorCommands.join('" or "')}"`);
  if (!isList) faults.push("invalid value for option 'schemas': expected an array of one or more paths");
  if (groups.some(({ path }) => /^\s*</.test(path))) faults.push(TEXT_FOR_PATH);
  const sourcesFault = faultInSources(sources);
  if (sourcesFault) faults.push(sourcesFault);

  const ownSettings = new Map<string, Settings>();
  for (const group of groups) {
    const own = Object.entries(group.options).filter(([name]) => PER_SCHEMA.test(name));
    if (own.length === 0) continue;
    const combined = { ...shared };
    for (const [name, value] of own) overlay(combined, name, value);
    const outcome = settingsFrom(combined, command);
    faults.push(...outcome.faults);
    ownSettings.set(host.resolve(group.path), outcome.settings);
  }

  const diagnostics = [
    ...[...new Set(faults)].map((message) => diagnostic("error", "invalid-option", message)),
    ...warnings,
    ...(groups.length > 1 ? [...widened.keys()].map(widenedWarning) : []),
  ];
  return { settings, given: shared, schemas: groups.map(({ path }) => path), ownSettings, diagnostics };
}

function isSchemaEntry(entry: string | SchemaWithOptions): boolean {
  return (
    typeof entry === "string" || (typeof entry?.path === "string" && Object(entry.options) === entry.options)
  );
}

function overlay(options: Record<string, unknown>, name: string, value: unknown): void {
  const kind = optionsByName.get(name)?.value;
  const earlier = options[name];
  const repeats = kind?.merge && kind.accepts(earlier) && kind.accepts(value);
  options[name] = repeats ? kind.merge?.(earlier, value) : (value ?? earlier);
}

function widenedWarning(name: string): Diagnostic {
  const message = `${spellingOf(name)} is given for one schema, but applies to all that are compiled together`;
  return diagnostic("warning", "group-option", message);
}

function diagnostic(severity: Diagnostic["severity"], id: string, message: string): Diagnostic {
  return { severity, id, message, location: undefined };
}
