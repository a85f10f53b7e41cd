import { isFields, refusal } from "@xsdbind/runtime";
import type { Bytes } from "../operation-types.js";
import type { BodyDescriptor, Side } from "../side.js";
import { EnvelopeOutput, type WriteOptions } from "./envelope-output.js";
import type { WritingFilter } from "./filtered-output.js";
import { type HeaderFields, writeHeaders } from "./headers.js";
import { useOf } from "./use-of.js";

/** @throws XsdError if the body or a header is not valid. */
export function writeEnvelope(
  side: Side,
  body: unknown,
  headers: HeaderFields,
  options: WriteOptions,
  filter?: WritingFilter,
): Bytes {
  const { operation, body: descriptor } = side;
  const isEmpty = body === undefined || body === null || (isFields(body) && Object.keys(body).length === 0);
  if (!descriptor && !isEmpty)
    throw refusal("wrong-type", `found a body, but the ${side.direction} of "${operation.name}" has none`);
  const output = new EnvelopeOutput(operation.soapVersion, options, filter);
  return output.envelope(() => {
    writeHeaders(output, side, headers);
    if (!descriptor) output.soapElement("Body", () => {});
    else
      useOf(operation).writeBody(
        output,
        descriptor,
        body === undefined && hasFields(descriptor) ? {} : body,
        side,
      );
  });
}

function hasFields(descriptor: BodyDescriptor): boolean {
  return descriptor.kind === "complex" || descriptor.definition.type.kind === "complex";
}
