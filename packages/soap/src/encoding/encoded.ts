// Messages in the SOAP encoding (SOAP 1.1, 5; SOAP 1.2 Part 2, 3). They are literal ones to the engine.
import type { Use } from "../envelope/use.js";
import { EncodedBodyReader } from "./encoded-body-reader.js";
import { faultKindOf, readEntry } from "./entries.js";
import { type RootRole, TypeAnnotator } from "./type-annotator.js";

export const ENCODED: Use = {
  readBody: (side, source, reading) => new EncodedBodyReader(side, source, reading),
  readEntry,
  faultKindOf,
  writeBody(output, descriptor, value, { operation, direction }) {
    const write = (role: RootRole, soapName?: string): void =>
      output.value(descriptor, value, soapName, new TypeAnnotator(output.version, role));
    if (descriptor.kind === "complex") write("Body", "Body");
    else output.soapElement("Body", () => write(operation.style === "rpc" ? direction : "value"));
  },
  writeEntry: (output, descriptor, value) =>
    output.value(descriptor, value, undefined, new TypeAnnotator(output.version, "value")),
};
