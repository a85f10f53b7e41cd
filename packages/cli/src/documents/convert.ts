import { fromJson, parseAsync, type ParseOptions, serialize, toJson } from "@xsdbind/runtime";
import { formatMessage } from "@xsdbind/soap/any-message";
import { decodeText, XmlError } from "@xsdbind/xml";
import { Failure } from "../failure.js";
import { describeFault, isEnvelope, readMessage } from "./envelopes.js";
import type { Input } from "./input.js";
import type { Job, Vocabulary } from "./job.js";
import { isMessageJson, messageFromJson, messageToJson } from "./message-json.js";
import type { Terminal } from "./terminal.js";

/** By the format that is written. */
export const convertTo: Readonly<Record<"json" | "xml", Job>> = {
  async json(input, vocabulary, options, terminal) {
    terminal.print(
      `${JSON.stringify(await xmlToJson(input, vocabulary, options, terminal), undefined, 2)}\n`,
    );
  },
  async xml(input, { root, operations }, options, terminal) {
    const { unknown, invalid } = options;
    if (unknown === "skip" || invalid === "skip") {
      const name = unknown === "skip" ? "unknown" : "invalid";
      throw new Failure(`--${name} skip needs XML as the input; expected error or keep`);
    }
    const json = await jsonOf(input);
    const xml =
      operations.length > 0 && isMessageJson(json)
        ? formatMessage(messageFromJson(json, operations, { ...options, unknown }))
        : serialize(root, fromJson(root, json, { ...options, unknown }));
    terminal.print(`${xml.trimEnd()}\n`);
  },
};

async function xmlToJson(
  input: Input,
  vocabulary: Vocabulary,
  options: ParseOptions,
  terminal: Terminal,
): Promise<unknown> {
  const { root, operations } = vocabulary;
  if (!(await isEnvelope(input, vocabulary, terminal)))
    return toJson(root, await parseAsync(root, input.chunks(), options));
  const message = readMessage(await input.whole(), vocabulary, options);
  if (message instanceof Error) throw new Failure(describeFault(input, message));
  return messageToJson(message, operations);
}

async function jsonOf(input: Input): Promise<unknown> {
  try {
    return JSON.parse(decodeText(await input.whole(), input.encoding));
  } catch (error) {
    if (!(error instanceof SyntaxError || error instanceof XmlError)) throw error;
    throw new Failure(`cannot read '${input.name}' as JSON: ${error.message}`, { cause: error });
  }
}
