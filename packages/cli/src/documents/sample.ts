import type { DocumentOptions } from "@xsdbind/compiler/options";
import {
  likelyRoots,
  type RootChoice,
  rootPlanOf,
  sample,
  serialize,
  toJson,
  XsdError,
} from "@xsdbind/runtime";
import type { DocumentRequest } from "../arguments/command-line.js";
import { errorLine, line } from "../terminal/report.js";
import type { Streams } from "../terminal/streams.js";
import { literalOf } from "./literal.js";
import { listed, narrowedTo } from "./sample-root.js";
import { Schemas } from "./schemas.js";
import { Terminal } from "./terminal.js";
import { usage } from "./usage.js";

const printers: Readonly<
  Record<NonNullable<DocumentOptions["to"]>, (root: RootChoice, document: unknown) => string>
> = {
  xml: (root, document) => serialize(root, document).trimEnd(),
  json: (root, document) => JSON.stringify(toJson(root, document), undefined, 2),
  ts: literalOf,
};

/** Runs `sample`. Resolves to whether it printed one. */
export async function runSample(request: DocumentRequest, streams: Streams): Promise<boolean> {
  const { options, operands } = request;
  if (operands.length > 0)
    throw usage(request, `unexpected '${operands[0]}': a schema is named with --schema`);
  if (!options.schema?.length) throw usage(request, "no schema given: expected --schema FILE");
  const terminal = new Terminal(streams);
  try {
    const anyRoot = await new Schemas(options, terminal).namedRoots();
    return anyRoot !== undefined && printSample(anyRoot, options, terminal);
  } finally {
    terminal.progress.clear();
  }
}

function printSample(anyRoot: RootChoice, options: DocumentOptions, terminal: Terminal): boolean {
  const { root: name, optional, seed, to = "xml" } = options;
  const root = name === undefined ? anyRoot : narrowedTo(anyRoot, name);
  try {
    const document = sample(root, { optional, seed });
    const kinds = likelyRoots(rootPlanOf(root)).map(({ kind }) => kind);
    const others = kinds.filter((kind) => kind !== Object(document).kind);
    if (others.length > 0)
      terminal.warn(line(`xsdbind: note: --root chooses another root, such as ${listed(others)}`));
    terminal.print(`${printers[to](root, document)}\n`);
    return true;
  } catch (error) {
    if (!(error instanceof XsdError)) throw error;
    for (const { path, message } of error.issues)
      terminal.warn(errorLine(path ? `${path}: ${message}` : message));
    return false;
  }
}
