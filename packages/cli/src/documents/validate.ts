import { Feeder, rootPlanOf, streamLogFor } from "@xsdbind/runtime";
import type { Job } from "./job.js";

/** The engine gets no sink, so nothing is built. */
export const validate: Job = async (input, root, options, { progress }) => {
  const feeder = new Feeder({ roots: rootPlanOf(root), log: streamLogFor(options), options });
  let bytes = 0;
  for await (const chunk of input.chunks()) {
    feeder.write(chunk);
    bytes += chunk.length;
    progress.show(`validating ${input.name}, ${(bytes / 1e6).toFixed(1)} MB`);
  }
  feeder.end();
};
