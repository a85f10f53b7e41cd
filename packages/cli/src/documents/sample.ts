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
import { type AnyMessage, formatMessage, sampleRequest } from "@xsdbind/soap/any-message";
import type { DocumentRequest } from "../arguments/command-line.js";
import { Failure } from "../failure.js";
import { errorLine, line } from "../terminal/report.js";
import type { Streams } from "../terminal/streams.js";
import { operationNames } from "./chosen-operations.js";
import type { Vocabulary } from "./job.js";
import { literalOf } from "./literal.js";
import { messageToJson } from "./message-json.js";
import { listed } from "./name-hints.js";
import { narrowedTo } from "./sample-root.js";
import { Schemas } from "./schemas.js";
import { Terminal } from "./terminal.js";
import { usage } from "./usage.js";

type Format = NonNullable<DocumentOptions["to"]>;

const documentPrinters: Readonly<Record<Format, (root: RootChoice, document: unknown) => string>> = {
  xml: (root, document) => serialize(root, document).trimEnd(),
  json: (root, document) => JSON.stringify(toJson(root, document), undefined, 2),
  ts: literalOf,
};

const requestPrinters: Readonly<Record<Format, (message: AnyMessage, vocabulary: Vocabulary) => string>> = {
  xml: (message) => formatMessage(message).trimEnd(),
  json: (message, { operations }) => JSON.stringify(messageToJson(message, operations), undefined, 2),
  ts: ({ side, body }) => (side.body ? literalOf(side.body, body) : "undefined"),
};

/** Runs `sample`. Resolves to whether it printed one. */
export async function runSample(request: DocumentRequest, streams: Streams): Promise<boolean> {
  const { options, operands } = request;
  const { operation = [] } = options;
  if (operands.length > 0)
    throw usage(request, `unexpected '${operands[0]}': a schema is named with --schema`);
  if (!options.schema?.length) throw usage(request, "no schema given: expected --schema FILE");
  if (operation.length + Number(options.root !== undefined) > 1)
    throw usage(request, "a sample is of one thing: expected one --operation or one --root");
  const terminal = new Terminal(streams);
  try {
    const vocabulary = await new Schemas(options, terminal).ofNamed();
    if (!vocabulary) return false;
    const make = operation.length > 0 ? requestSample : documentSample;
    terminal.print(`${make(vocabulary, options, terminal)}\n`);
    return true;
  } catch (error) {
    if (!(error instanceof XsdError)) throw error;
    for (const { path, message } of error.issues)
      terminal.warn(errorLine(path ? `${path}: ${message}` : message));
    return false;
  } finally {
    terminal.progress.clear();
  }
}

/** The request of the first binding that has the operation. */
function requestSample(vocabulary: Vocabulary, { optional, seed, to = "xml" }: DocumentOptions): string {
  const message = sampleRequest(vocabulary.operations[0]!.operation, { optional, seed });
  return requestPrinters[to](message, vocabulary);
}

function documentSample(vocabulary: Vocabulary, options: DocumentOptions, terminal: Terminal): string {
  const { root: name, optional, seed, to = "xml" } = options;
  const operations = operationNames(vocabulary.operations);
  if (name === undefined && operations.length > 0) {
    const choices = `--operation for a request, such as ${listed(operations)}`;
    throw new Failure(`a WSDL has no main document: expected ${choices}; or --root for an element alone`);
  }
  const root = name === undefined ? vocabulary.root : narrowedTo(vocabulary.root, name);
  const document = sample(root, { optional, seed });
  const kinds = likelyRoots(rootPlanOf(root)).map(({ kind }) => kind);
  const others = kinds.filter((kind) => kind !== Object(document).kind);
  if (others.length > 0)
    terminal.warn(line(`xsdbind: note: --root chooses another root, such as ${listed(others)}`));
  return documentPrinters[to](root, document);
}
