import assert from "node:assert/strict";
import { loadBinding } from "../bindings.js";
import { compileValidator } from "../libxml2.js";
import { makeOrders } from "../make-orders.js";
import { aheadOfPeers, checkedReaders, READERS } from "../readers.js";
import type { Context, Result } from "../section.js";
import { interleave } from "../timing.js";
import { ORDERS } from "../vocabulary.js";

const COUNT = 50;

export async function messages(context: Context): Promise<Result> {
  // The maker finishes the order that crosses its limit, so it is asked for less than 2 kB.
  const texts = Array.from({ length: COUNT }, (_, index) =>
    Buffer.from([...makeOrders(0.0014, index + 1)].join("")).toString(),
  );
  const validator = compileValidator(ORDERS);
  assert.ok(validator, "libxml2 refused the schema");
  const readers = checkedReaders(await loadBinding(context, ORDERS), validator, texts);
  const times = interleave(context, readers, { rounds: 9, turnMs: 40, warmUpMs: 600 });
  return {
    table: [["Reader", "µs a message"], ...READERS.map((name) => [name, (times[name] * 1000) / COUNT])],
    targets: aheadOfPeers(times),
    notes: [
      `${COUNT} messages of ${Math.round(Buffer.byteLength(texts.join("")) / COUNT)} bytes on average.`,
    ],
  };
}
