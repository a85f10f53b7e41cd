import type { Descriptor } from "../../core/descriptors/descriptors.js";
import { logFor } from "../../core/issues/issue-log.js";
import { checkOptions } from "../../core/issues/options.js";
import { rootPlanOf } from "../../core/plan/root-plan.js";
import { modelSink } from "../../core/read/model-sink.js";
import { Feeder } from "./feeder.js";
import { closeOnError } from "./pull.js";
import { chunksOf, STREAM_OPTIONS, type StreamOptions, type XmlSource } from "./source.js";

/**
 * Like `parse`, for a document that arrives in chunks. The source is closed whatever happens.
 * @throws XsdError with every issue found, up to `limits.issues`.
 * @example
 * ```ts examples/http-endpoint/main.ts
 * const booking = await parseAsync(bookingElement, request.iterator({ destroyOnReturn: false }));
 * ```
 */
export async function parseAsync<Value>(
  descriptor: Descriptor<Value>,
  source: XmlSource,
  options: StreamOptions = {},
): Promise<Value> {
  const roots = closeOnError(source, () => {
    checkOptions(options, STREAM_OPTIONS);
    return rootPlanOf(descriptor);
  });
  const sink = modelSink(roots, options);
  const feeder = new Feeder({ roots, log: logFor(options), options, sink });
  for await (const chunk of chunksOf(source, options.signal)) feeder.write(chunk);
  feeder.end();
  return sink.result as Value;
}
