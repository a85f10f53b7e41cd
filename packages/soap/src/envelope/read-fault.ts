import { type AnyElement, type ParseOptions, QName, type SoapOperation, XsdError } from "@xsdbind/runtime";
import { XML_NAMESPACE } from "@xsdbind/xml";
import { SoapFault } from "../fault.js";
import { EnvelopeLog } from "./envelope-log.js";
import { useOf } from "./use-of.js";

/** Each costs an engine of its own, and all the prefixes in scope. Further entries stay `AnyElement`s. */
const MOST_TYPED_ENTRIES = 100;

/** Takes the names of either version in any namespace, since a fault must arrive however it is written. */
export function readFault(
  body: AnyElement,
  headers: readonly AnyElement[],
  operation: SoapOperation,
  options: ParseOptions,
): SoapFault {
  const element = body.elements()[0]!;
  const [code = "", ...subcodes] = codesOf(element);
  const entries = childOf(element, "detail")?.elements() ?? [];
  const detail = entries.map(
    (entry, index) =>
      (index < MOST_TYPED_ENTRIES ? readDetail(entry, body, operation, options) : undefined) ?? {
        kind: "#any",
        value: entry,
      },
  );
  const fault = new SoapFault({ code, subcodes, reason: reasonOf(element), detail, headers });
  return Object.defineProperty(fault, "element", { value: element });
}

function childOf(parent: AnyElement, lowerCaseName: string): AnyElement | undefined {
  return parent.elements().find(({ name }) => name.toLowerCase() === lowerCaseName);
}

function codesOf(fault: AnyElement): QName[] {
  const values = [childOf(fault, "faultcode")];
  for (let code = childOf(fault, "code"); code; code = childOf(code, "subcode"))
    values.push(childOf(code, "value"));
  return values.flatMap((value) => (value ? [nameIn(value)] : []));
}

function nameIn({ text, namespaces }: AnyElement): QName {
  const [, prefix = "", local = ""] = /^(?:([^:\s/]+):(?!\/))?(.*)$/s.exec(text.trim())!;
  return new QName(namespaces?.resolve(prefix) ?? "", local, prefix);
}

/** Of several languages, English if it is there, and else the first. */
function reasonOf(fault: AnyElement): string {
  const reason = childOf(fault, "faultstring") ?? childOf(fault, "reason");
  const texts = reason?.elements("Text") ?? [];
  const english = texts.find((text) => /^en\b/i.test(text.attribute("lang", XML_NAMESPACE) ?? ""));
  return (english ?? texts[0] ?? reason)?.text.trim() ?? "";
}

/** Undefined for an entry that is not declared or cannot be read. */
function readDetail(
  entry: AnyElement,
  body: AnyElement,
  operation: SoapOperation,
  options: ParseOptions,
): { kind: string; value: unknown } | undefined {
  const { faults = {} } = operation;
  const kind = useOf(operation).faultKindOf(entry, faults, body, options);
  if (kind === undefined) return undefined;
  const log = new EnvelopeLog({ limits: options.limits });
  try {
    const read = (): unknown =>
      useOf(operation, faults[kind]).readEntry(faults[kind]!, entry, { log, options }, body);
    return { kind, value: log.guard(read, () => "") };
  } catch (error) {
    if (error instanceof XsdError) return undefined;
    throw error;
  }
}
