import assert from "node:assert/strict";
import { XMLBuilder, XMLParser } from "fast-xml-parser";
import { loadBinding } from "../bindings.js";
import { countElements } from "../readers.js";
import type { Context, Result } from "../section.js";
import { interleave, megabytesPerSecond } from "../timing.js";
import { largeMegabytes, ORDERS, ordersText } from "../vocabulary.js";

export async function serialize(context: Context): Promise<Result> {
  const binding = await loadBinding(context, ORDERS);
  const text = ordersText(largeMegabytes(context));
  const model = binding.parse(text);
  // Plain data, since calls of `toJSON` would slow the yardstick.
  const data: unknown = JSON.parse(JSON.stringify(model));
  const untyped: unknown = new XMLParser({ ignoreAttributes: false }).parse(text);
  const builder = new XMLBuilder({ ignoreAttributes: false, format: true });
  assert.ok(
    JSON.stringify(binding.parse(binding.serialize(model))) === JSON.stringify(data),
    "the model changed",
  );
  assert.equal(countElements(builder.build(untyped)), countElements(text));
  // Reading a character flattens a string that was built by concatenation, as any use of it would.
  const encoder = new TextEncoder();
  const prefixes = { o: "urn:example:orders" };
  const jobs = {
    "JSON.stringify": () => JSON.stringify(data).charCodeAt(1000),
    "JSON.stringify, encoded": () => encoder.encode(JSON.stringify(data)),
    serialize: () => binding.serialize(model).charCodeAt(1000),
    "serialize, with prefixes": () => binding.serialize(model, { prefixes }).charCodeAt(1000),
    "serialize, not validating": () => binding.serialize(model, { validate: false }).charCodeAt(1000),
    serializeToBytes: () => binding.serializeToBytes(model),
    "serializeToBytes, with prefixes": () => binding.serializeToBytes(model, { prefixes }),
    "serializeToBytes, from literals": () => binding.serializeToBytes(data),
    "fast-xml-parser": () => builder.build(untyped).charCodeAt(1000),
  };
  const times = interleave(context, jobs, { rounds: 15, turnMs: 0, warmUpMs: 0 });
  const bytes = Buffer.byteLength(text);
  return {
    table: [
      ["Writer", "MB/s of XML"],
      ...Object.entries(times).map(([name, time]) => [name, megabytesPerSecond(bytes, time)]),
    ],
    targets: [
      ...(["serialize", "serialize, with prefixes"] as const).map((name) => ({
        label: `${name}, over \`JSON.stringify\``,
        value: times[name] / times["JSON.stringify"],
        atMost: 2.5,
      })),
      ...(
        ["serializeToBytes", "serializeToBytes, with prefixes", "serializeToBytes, from literals"] as const
      ).map((name) => ({
        label: `${name}, over \`JSON.stringify\` and encoding`,
        value: times[name] / times["JSON.stringify, encoded"],
        atMost: 2,
      })),
    ],
  };
}
