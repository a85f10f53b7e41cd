import { Feeder, rootPlanOf, streamLogFor } from "@xsdbind/runtime";
import { line } from "../terminal/report.js";
import { describeFault, isEnvelope, readMessage } from "./envelopes.js";
import type { Job } from "./job.js";

/** Unless the document is a SOAP message, the engine gets no sink, so nothing is built. */
export const validate: Job = async (input, vocabulary, options, terminal) => {
  if (await isEnvelope(input, vocabulary, terminal)) {
    const message = readMessage(await input.whole(), vocabulary, options);
    if (message instanceof Error) terminal.warn(line(`xsdbind: note: ${describeFault(input, message)}`));
    return;
  }
  const feeder = new Feeder({ roots: rootPlanOf(vocabulary.root), log: streamLogFor(options), options });
  let bytes = 0;
  for await (const chunk of input.chunks()) {
    feeder.write(chunk);
    bytes += chunk.length;
    terminal.progress.show(`validating ${input.name}, ${(bytes / 1e6).toFixed(1)} MB`);
  }
  feeder.end();
};
