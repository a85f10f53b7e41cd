import {
  type AnyElement,
  type ExpandedName,
  type ParseOptions,
  type SoapVersion,
  XsdError,
} from "@xsdbind/runtime";
import { isForRecipient } from "../envelope/headers.js";
import { keyOf } from "../envelope/key-of.js";
import { type Envelope, readEnvelope } from "../envelope/read-envelope.js";
import { parseContentType } from "../http/content-type.js";
import { unpackMessage } from "../http/packaging.js";
import { ADDRESSING_NAMESPACE } from "../middleware/addressing.js";
import { type Side, sideOf } from "../side.js";
import { versionOf, VERSIONS } from "../versions.js";
import type { Dispatcher } from "./dispatcher.js";
import { invalidRequest, notUnderstood, versionMismatch } from "./refusals.js";

/** What a handler needs to read any request. */
export interface Reception {
  readonly version: SoapVersion;
  readonly dispatcher: Dispatcher;
  readonly understood: readonly ExpandedName[];
  readonly options: ParseOptions;
}

/** Keeps the answer to a request of very many headers short. */
const MOST_NAMED_HEADERS = 10;

/**
 * @param onVersion Hears the version of the envelope, even if that is refused.
 * @throws SoapFault for a request that is to be refused.
 */
export function readRequest(
  { version, dispatcher, understood, options }: Reception,
  message: { readonly bytes: Uint8Array; readonly httpHeaders: Headers },
  onVersion: (version: SoapVersion | undefined) => void,
): Envelope {
  const checkVersion = (namespace: string): void => {
    onVersion(versionOf(namespace));
    if (versionOf(namespace) !== version) throw versionMismatch(namespace, version);
  };
  const identify = (first: ExpandedName | undefined, headers: readonly AnyElement[]): Side => {
    const own = headers.filter((header) => isForRecipient(header, version));
    const side = sideOf(dispatcher.find(actionsOf(message.httpHeaders, own), first), "request");
    const isUnderstood = (header: AnyElement): boolean =>
      keyOf(header, side.headers, options.namespaceAliases) !== undefined ||
      understood.some(({ namespace, local }) => namespace === header.namespace && local === header.name);
    const unknown = own.filter((header) => isMandatory(header, version) && !isUnderstood(header));
    if (unknown.length > 0) throw notUnderstood(unknown.slice(0, MOST_NAMED_HEADERS), version);
    return side;
  };
  try {
    return readEnvelope(unpackMessage(message), { checkVersion, identify }, options);
  } catch (error) {
    throw error instanceof XsdError ? invalidRequest(error) : error;
  }
}

function isMandatory(header: AnyElement, version: SoapVersion): boolean {
  return ["1", "true"].includes(
    header.attribute("mustUnderstand", VERSIONS[version].namespace)?.trim() ?? "",
  );
}

/** From each place that can state one. */
function actionsOf(httpHeaders: Headers, headers: readonly AnyElement[]): string[] {
  const { parameters } = parseContentType(httpHeaders.get("Content-Type"));
  return [
    httpHeaders.get("SOAPAction")?.replace(/^"(.*)"$/, "$1"),
    parameters.get("action"),
    // In MTOM, the envelope's own media type is a parameter.
    parseContentType(parameters.get("start-info")).parameters.get("action"),
    headers
      .find(({ name, namespace }) => name === "Action" && namespace === ADDRESSING_NAMESPACE)
      ?.text.trim(),
  ].filter((action) => action !== undefined);
}
