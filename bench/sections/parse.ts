import assert from "node:assert/strict";
import { loadBinding } from "../bindings.js";
import { compileValidator } from "../libxml2.js";
import { aheadOfPeers, checkedReaders, READERS } from "../readers.js";
import type { Context, Result } from "../section.js";
import { interleave, megabytesPerSecond } from "../timing.js";
import { largeMegabytes, ORDERS, ordersText } from "../vocabulary.js";

const SCHEDULE = { rounds: 9, turnMs: 0, warmUpMs: 0 };

export async function parse(context: Context): Promise<Result> {
  const binding = await loadBinding(context, ORDERS);
  const validator = compileValidator(ORDERS);
  assert.ok(validator, "libxml2 refused the schema");
  assert.throws(() => binding.parse(ordersText(0.001).replace('sku="', 'sku="?')), "validation is off");
  const [plain, prefixed] = ["", "o"].map((prefix) => ordersText(largeMegabytes(context), prefix));
  assert.ok(plain && prefixed);
  const json = JSON.stringify(binding.parse(plain));
  const prefixedReaders = checkedReaders(binding, validator, [prefixed]);
  const jobs = {
    ...checkedReaders(binding, validator, [plain]),
    "JSON.parse": () => JSON.parse(json),
    "xsdbind, prefixed": prefixedReaders.xsdbind,
    "saxes, prefixed": prefixedReaders.saxes,
  };
  const times = interleave(context, jobs, SCHEDULE);
  const chart = (["JSON.parse", ...READERS, "xsdbind, prefixed", "saxes, prefixed"] as const).map(
    (label) => ({
      label,
      rate: megabytesPerSecond(
        Buffer.byteLength(label.endsWith("prefixed") ? prefixed : plain),
        times[label],
      ),
    }),
  );
  return {
    chart,
    table: [["Reader", "MB/s of XML"], ...chart.map(({ label, rate }) => [label, rate])],
    targets: [
      { label: "Time over saxes", value: times.xsdbind / times.saxes, atMost: 1.25 },
      {
        label: "Time over saxes, with prefixes",
        value: times["xsdbind, prefixed"] / times["saxes, prefixed"],
        atMost: 1.25,
      },
      ...aheadOfPeers(times),
      { label: "Time over `JSON.parse` (stretch)", value: times.xsdbind / times["JSON.parse"], atMost: 1.25 },
    ],
  };
}
