import type { Descriptor } from "../descriptors/descriptors.js";
import { checkOptions, limitOf } from "../options.js";
import { rootPlanOf } from "../plan/root-plan.js";
import { ObjectBuilder } from "../read/object-builder.js";
import { Feeder } from "./feeder.js";
import { closeOnError } from "./pull.js";
import { chunksOf, STREAM_OPTIONS, type StreamOptions, type XmlSource } from "./source.js";

/**
 * Like `parse`, for a document that arrives in chunks. The source is closed whatever happens.
 * @throws XsdError with every issue found, up to `limits.issues`.
 */
export async function parseAsync<Value>(
  descriptor: Descriptor<Value>,
  source: XmlSource,
  options: StreamOptions = {},
): Promise<Value> {
  const feeder = closeOnError(source, () => {
    checkOptions(options, STREAM_OPTIONS);
    const limits = { ...options.limits, issues: limitOf(options, "issues") };
    return new Feeder(rootPlanOf(descriptor), { ...options, limits });
  });
  const builder = (feeder.engine.sink = new ObjectBuilder(feeder.engine));
  for await (const chunk of chunksOf(source, options.signal)) feeder.write(chunk);
  feeder.end();
  return builder.result as Value;
}
