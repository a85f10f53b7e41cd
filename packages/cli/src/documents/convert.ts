import { fromJson, parseAsync, serialize, toJson } from "@xsdbind/runtime";
import { decodeText, XmlError } from "@xsdbind/xml";
import { Failure } from "../failure.js";
import type { Input } from "./input.js";
import type { Job } from "./job.js";

/** By the format that is written. */
export const convertTo: Readonly<Record<"json" | "xml", Job>> = {
  async json(input, root, options, terminal) {
    const document = await parseAsync(root, input.chunks(), options);
    terminal.print(`${JSON.stringify(toJson(root, document), undefined, 2)}\n`);
  },
  async xml(input, root, options, terminal) {
    const { unknown, invalid } = options;
    if (unknown === "skip" || invalid === "skip") {
      const name = unknown === "skip" ? "unknown" : "invalid";
      throw new Failure(`--${name} skip needs XML as the input; expected error or keep`);
    }
    const document = fromJson(root, await jsonOf(input), { ...options, unknown });
    terminal.print(`${serialize(root, document).trimEnd()}\n`);
  },
};

async function jsonOf(input: Input): Promise<unknown> {
  try {
    return JSON.parse(decodeText(await input.whole(), input.encoding));
  } catch (error) {
    if (!(error instanceof SyntaxError || error instanceof XmlError)) throw error;
    throw new Failure(`cannot read '${input.name}' as JSON: ${error.message}`, { cause: error });
  }
}
