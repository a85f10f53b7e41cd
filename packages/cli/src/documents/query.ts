import { parseKeepingDom, select } from "@xsdbind/dom";
import { line } from "../terminal/report.js";
import { isEnvelope, readMessage } from "./envelopes.js";
import type { Job } from "./job.js";
import { prefixHint } from "./prefix-hint.js";
import { UNTYPED } from "./untyped.js";

/** Prints each result on a line. The prefixes of the user come before the document's, and those before the schemas'. */
export function query(xpath: string, given: Readonly<Record<string, string>>): Job {
  return async (input, vocabulary, options, terminal) => {
    const { root } = vocabulary;
    const isMessage = await isEnvelope(input, vocabulary, terminal);
    const declared = (await input.rootTag())?.declarations ?? [];
    const known = [...(root.definition.schema?.prefixes ?? []), ...declared];
    const namespaces = { ...Object.fromEntries(known.filter(([prefix]) => prefix !== "")), ...given };
    const bytes = await input.whole();
    // A message is checked by its operation, but no type describes the envelope in which the expression starts.
    if (isMessage) readMessage(bytes, vocabulary, options);
    const document = parseKeepingDom<unknown>(isMessage ? UNTYPED : root, bytes, options);
    const selection = select(Object(document), xpath, namespaces);
    const results = Array.isArray(selection) ? selection : [selection];
    terminal.print(results.map((result) => `${textOf(result)}\n`).join(""));
    // `count()`, `string()` and the like turn an empty selection into zero, an empty string or false.
    const foundNothing = Array.isArray(selection) ? selection.length === 0 : !selection;
    const hint = foundNothing ? prefixHint(xpath, Object(document), namespaces) : undefined;
    if (hint !== undefined) terminal.warn(line(`xsdbind: note: ${hint}`));
  };
}

/** A simple value as text, and an object of the model as JSON. */
function textOf(value: unknown): string {
  if (Array.isArray(value)) return value.map(textOf).join(" ");
  if (value instanceof Uint8Array) return Buffer.from(value).toString("base64");
  if (typeof value !== "object" || value === null) return String(value);
  const plain: unknown = "toJSON" in value && typeof value.toJSON === "function" ? value.toJSON() : value;
  return typeof plain === "string" ? plain : JSON.stringify(plain);
}
