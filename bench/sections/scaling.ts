import { loadBinding } from "../bindings.js";
import { isolated } from "../processes.js";
import type { Context, Result } from "../section.js";
import { interleave } from "../timing.js";
import { largeMegabytes, ORDERS, ordersText } from "../vocabulary.js";
import { modelMegabytes } from "./memory.js";

export async function scaling(context: Context): Promise<Result> {
  const binding = await loadBinding(context, ORDERS);
  // A model of less than a few megabytes dies in V8's young generation, which makes it unduly cheap.
  const large = 3 * largeMegabytes(context);
  const small = large / 10;
  // This also checks the result at both sizes.
  const retained = (megabytes: number): number =>
    isolated(import.meta.resolve("./memory.js"), modelMegabytes, context, megabytes);
  const memory = { small: retained(small), large: retained(large) };
  const texts = { small: ordersText(small), large: ordersText(large) };
  const jobs = { small: () => binding.parse(texts.small), large: () => binding.parse(texts.large) };
  const times = interleave(context, jobs, { rounds: 5, turnMs: 200, warmUpMs: 200 });
  return {
    table: [
      ["MB of XML", "ms to parse", "MB retained"],
      [small, times.small, memory.small],
      [large, times.large, memory.large],
    ],
    targets: [
      { label: "Time for ten times the input", value: times.large / times.small, atMost: 12 },
      { label: "Memory for ten times the input", value: memory.large / memory.small, atMost: 12 },
    ],
  };
}
