import { type ParseOptions, rootPlanOf } from "@xsdbind/runtime";
import { SoapFault } from "@xsdbind/soap";
import { type AnyMessage, decodeAnyMessage, versionOf } from "@xsdbind/soap/any-message";
import { line } from "../terminal/report.js";
import type { Input } from "./input.js";
import type { Vocabulary } from "./job.js";
import type { Terminal } from "./terminal.js";

/** Whether a document is to be read as a SOAP message. A schema that declares its root comes first. */
export async function isEnvelope(
  input: Input,
  { root, operations }: Vocabulary,
  terminal: Terminal,
): Promise<boolean> {
  const tag = await input.rootTag();
  if (tag?.local !== "Envelope" || rootPlanOf(root).byName.get(tag.namespace, tag.local)) return false;
  if (operations.length === 0 && versionOf(tag.namespace))
    terminal.warn(
      line(`${input.name}: note: this is a SOAP message; name the WSDL that binds it with --schema`),
    );
  return operations.length > 0;
}

/** @throws XsdError if the message is not valid. A fault is as good a document as any other. */
export function readMessage(
  bytes: Uint8Array,
  { operations }: Vocabulary,
  options: ParseOptions,
): AnyMessage | SoapFault {
  try {
    return decodeAnyMessage(
      operations.map(({ operation }) => operation),
      bytes,
      options,
    );
  } catch (error) {
    if (error instanceof SoapFault) return error;
    throw error;
  }
}

export function describeFault({ name }: Input, { code, reason }: SoapFault): string {
  return `'${name}' is a SOAP fault with the code ${code}: ${reason}`;
}
