// The children of `Header`, to and from an object that has the declared ones by name and the others in `$any`.
import { AnyElement, joinWithOr, type SoapVersion } from "@xsdbind/runtime";
import type { Position } from "@xsdbind/xml";
import type { Side } from "../side.js";
import { VERSIONS } from "../versions.js";
import type { EnvelopeOutput } from "./envelope-output.js";
import { keyOf } from "./key-of.js";
import { reportUnknown } from "./report-unknown.js";
import type { Reading } from "./use.js";
import { useOf } from "./use-of.js";

export type HeaderFields = Readonly<Record<string, unknown>>;

export function readHeaders(
  elements: ReadonlyMap<AnyElement, Position | undefined>,
  { operation, headers: declared }: Side,
  version: SoapVersion,
  reading: Reading,
): Record<string, unknown> {
  const { log, options } = reading;
  const typed = new Map<string, unknown>();
  const others: AnyElement[] = [];
  const header = new AnyElement({ name: "Header", children: [...elements.keys()] });
  log.outerPath = "/Envelope/Header";
  for (const [element, position] of elements) {
    const key = isForRecipient(element, version)
      ? keyOf(element, declared, options.namespaceAliases)
      : undefined;
    log.partPosition = position;
    if (key === undefined) others.push(element);
    else if (!typed.has(key))
      typed.set(key, useOf(operation, declared[key]).readEntry(declared[key]!, element, reading, header));
    else {
      const message = `found one <${element.name}> too many (at most 1)`;
      reportUnknown(reading, "misplaced-element", message, `/${element.name}`, position);
      others.push(element);
    }
  }
  return { ...Object.fromEntries(typed), ...(others.length > 0 && { $any: others }) };
}

/** Writes `Header`, unless it would be empty. */
export function writeHeaders(
  output: EnvelopeOutput,
  { operation, headers: declared }: Side,
  given: HeaderFields,
): void {
  checkHeaders(given, Object.keys(declared));
  const keys = Object.keys(declared).filter((key) => Object.hasOwn(given, key) && given[key] !== undefined);
  const others = otherHeadersOf(given);
  if (keys.length + others.length === 0) return;
  output.soapElement("Header", () => {
    for (const key of keys) {
      const value = given[key];
      // A packed header can carry attributes that its type lacks, such as `mustUnderstand`.
      if (value instanceof AnyElement && keyOf(value, declared) === key) output.anyElement(value);
      else useOf(operation, declared[key]).writeEntry(output, declared[key]!, value);
    }
    for (const element of others) output.anyElement(element);
  });
}

/** @throws TypeError for a key that is not declared, since leaving its header out would go unnoticed. */
export function checkHeaders(given: HeaderFields, declared: readonly string[]): void {
  const stray = Object.keys(given).find(
    (key) => key !== "$any" && given[key] !== undefined && !declared.includes(key),
  );
  if (stray !== undefined) {
    const expected = joinWithOr([...declared, "$any"].map((key) => `"${key}"`));
    throw new TypeError(
      `found the SOAP header "${stray}", expected ${expected}; HTTP headers go in "httpHeaders"`,
    );
  }
  const others: unknown = otherHeadersOf(given);
  if (!Array.isArray(others) || !others.every((each) => each instanceof AnyElement))
    throw new TypeError('expected an array of AnyElements as "$any" of the SOAP headers');
}

export function otherHeadersOf(headers: HeaderFields): readonly AnyElement[] {
  return (headers["$any"] ?? []) as readonly AnyElement[];
}

/** Whether a header is meant for the final recipient, and not for an intermediary. */
export function isForRecipient(header: AnyElement, version: SoapVersion): boolean {
  const { namespace, roleAttribute, ownRoles } = VERSIONS[version];
  const role = header.attribute(roleAttribute, namespace)?.trim();
  return !role || ownRoles.includes(role);
}
