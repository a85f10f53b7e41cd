import type { ParseOptions } from "@xsdbind/runtime";
import { readXml, resolveLimits } from "@xsdbind/xml";
import type { Unpacked } from "../http/packaging.js";
import { IncludeResolver } from "../mtom/include-resolver.js";
import type { Side } from "../side.js";
import { EnvelopeLog } from "./envelope-log.js";
import { EnvelopeReader, type Recipient } from "./envelope-reader.js";
import { readHeaders } from "./headers.js";
import { readFault } from "./read-fault.js";
import { reportUnknown } from "./report-unknown.js";

export interface Envelope {
  readonly side: Side;
  readonly body: unknown;
  readonly headers: Record<string, unknown>;
}

/**
 * @param answered The response that a fault would stand for. Without it, a fault is an element like any other.
 * @throws SoapFault if the body is one, and XsdError with the issues of all the parts.
 */
export function readEnvelope(
  message: Unpacked,
  recipient: Recipient,
  options: ParseOptions,
  answered?: Side,
): Envelope {
  const log = new EnvelopeLog(options);
  const reading = { log, options };
  const reader = new EnvelopeReader(recipient, reading, answered !== undefined);
  return log.guard(
    () => {
      const { xml, attached } = message;
      const resolver =
        attached &&
        new IncludeResolver(reader, attached.parts, resolveLimits(options.limits).entityExpansion);
      readXml(xml, resolver ?? reader, { ...options, encoding: options.encoding ?? message.charset });
      const { faultBody, headers, version, body } = reader;
      if (faultBody) throw readFault(faultBody, [...headers.keys()], answered!.operation, options);
      if (resolver && resolver.included.size < attached.count) {
        const cause =
          "found an attachment that no <xop:Include> names; SOAP with Attachments is not supported";
        reportUnknown(reading, "external-entity", cause, "", undefined);
      }
      const side = reader.side!;
      return { side, body, headers: readHeaders(headers, side, version, reading) };
    },
    () => reader.path(),
  );
}
