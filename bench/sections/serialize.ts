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
  // Measuring the bytes flattens a string that was built by concatenation, as any use of it would.
  const jobs = {
    "JSON.stringify": () => Buffer.byteLength(JSON.stringify(data)),
    xsdbind: () => Buffer.byteLength(binding.serialize(model)),
    "xsdbind, not validating": () => Buffer.byteLength(binding.serialize(model, { validate: false })),
    "fast-xml-parser": () => Buffer.byteLength(builder.build(untyped)),
  };
  const times = interleave(context, jobs, { rounds: 9, turnMs: 0, warmUpMs: 0 });
  const bytes = Buffer.byteLength(text);
  return {
    table: [
      ["Writer", "MB/s of XML"],
      ...Object.entries(times).map(([name, time]) => [name, megabytesPerSecond(bytes, time)]),
    ],
    targets: [
      { label: "Time over `JSON.stringify`", value: times.xsdbind / times["JSON.stringify"], atMost: 3 },
    ],
  };
}
