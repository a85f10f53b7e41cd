import {
  AnyElement,
  isObject,
  joinWithOr,
  QName,
  type SoapOperation,
  type SoapVersion,
} from "@xsdbind/runtime";
import type { SoapFault } from "../fault.js";
import type { Bytes } from "../operation-types.js";
import { ENVELOPE_PREFIX, versionOf, VERSIONS } from "../versions.js";
import { EnvelopeOutput, type WriteOptions } from "./envelope-output.js";
import { useOf } from "./use-of.js";
import { writableText } from "./writable-text.js";

/** @throws XsdError or TypeError if an entry of the detail is not one that the operation declares. */
export function writeFault(
  fault: SoapFault,
  version: SoapVersion,
  operation: SoapOperation | undefined,
  options: WriteOptions,
): Bytes {
  const output = new EnvelopeOutput(version, options);
  const { writer } = output;
  const codes = codesOf(fault, version);
  const reason = (): void => writer.text(writableText(fault.reason));
  const detail = (): void => fault.detail.forEach((entry) => writeDetail(output, entry, operation));
  const inVersion11 = (): void => {
    const local = codes.map((code) => code.local).join(".");
    output.element("", "faultcode", () => writeCode(output, new QName(codes[0]!.namespace, local)));
    output.element("", "faultstring", reason);
    if (fault.detail.length > 0) output.element("", "detail", detail);
  };
  const inVersion12 = (): void => {
    output.soapElement("Code", () => writeCodes(output, codes));
    output.soapElement("Reason", () =>
      output.soapElement("Text", () => {
        writer.attribute("xml:lang", "en");
        reason();
      }),
    );
    if (fault.detail.length > 0) output.soapElement("Detail", detail);
  };
  return output.envelope(() => {
    if (fault.headers.length > 0)
      output.soapElement("Header", () => fault.headers.forEach((header) => output.anyElement(header)));
    output.soapElement("Body", () =>
      output.soapElement("Fault", version === "1.1" ? inVersion11 : inVersion12),
    );
  });
}

/** The code and the subcodes as a version spells them. In SOAP 1.2, a code of one's own can only be a subcode. */
export function codesOf({ qualifiedCodes }: SoapFault, version: SoapVersion): QName[] {
  const { namespace, senderCode, receiverCode } = VERSIONS[version];
  const [code, ...subcodes] = qualifiedCodes as [QName, ...QName[]];
  const [head = "", ...dotted] = code.local.split(".");
  const standard = new Map([
    ["Client", senderCode],
    ["Sender", senderCode],
    ["Server", receiverCode],
    ["Receiver", receiverCode],
    ["MustUnderstand", head],
    ["VersionMismatch", head],
    ["DataEncodingUnknown", head],
  ]).get(head);
  if (standard === undefined || (code.namespace && !versionOf(code.namespace)))
    return [...(version === "1.2" ? [new QName(namespace, receiverCode)] : []), ...qualifiedCodes];
  // A fault that was read has its dotted parts as subcodes too.
  const rest = subcodes.map(({ local }) => local).join(".") === dotted.join(".") ? [] : dotted;
  return [new QName(namespace, standard), ...rest.map((local) => new QName("", local)), ...subcodes];
}

function writeCodes(output: EnvelopeOutput, [code, ...subcodes]: readonly QName[]): void {
  output.soapElement("Value", () => writeCode(output, code!));
  if (subcodes.length > 0) output.soapElement("Subcode", () => writeCodes(output, subcodes));
}

function writeCode({ writer, version }: EnvelopeOutput, { namespace, local }: QName): void {
  const isOwn = namespace !== "" && namespace !== VERSIONS[version].namespace;
  if (isOwn) writer.declare("code", namespace);
  writer.text(namespace ? `${isOwn ? "code" : ENVELOPE_PREFIX}:${local}` : local);
}

function writeDetail(output: EnvelopeOutput, entry: unknown, operation: SoapOperation | undefined): void {
  const { kind, value } = isObject(entry) ? entry : ({} as Record<string, unknown>);
  const faults = operation?.faults ?? {};
  if (kind === "#any" && value instanceof AnyElement) return output.anyElement(value);
  if (operation && typeof kind === "string" && Object.hasOwn(faults, kind))
    return useOf(operation, faults[kind]).writeEntry(output, faults[kind]!, value);
  const kinds = joinWithOr([...Object.keys(faults).map((each) => `"${each}"`), '"#any" with an AnyElement']);
  throw new TypeError(`expected { kind, value } in the detail of a fault, where the kind is ${kinds}`);
}
