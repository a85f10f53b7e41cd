import type { SoapVersion } from "@xsdbind/runtime";

/** What differs between the versions of SOAP, apart from the shape of a fault. */
interface VersionFacts {
  readonly namespace: string;
  readonly mediaType: string;
  /** The attribute that says whom a header is for. */
  readonly roleAttribute: string;
  /** Its values that mean the final recipient, as its absence does. */
  readonly ownRoles: readonly string[];
  /** The code of a fault that is the sender's, and of one that is the recipient's. */
  readonly senderCode: string;
  readonly receiverCode: string;
}

export const VERSIONS: Readonly<Record<SoapVersion, VersionFacts>> = {
  "1.1": {
    namespace: "http://schemas.xmlsoap.org/soap/envelope/",
    mediaType: "text/xml",
    roleAttribute: "actor",
    ownRoles: ["http://schemas.xmlsoap.org/soap/actor/next"],
    senderCode: "Client",
    receiverCode: "Server",
  },
  "1.2": {
    namespace: "http://www.w3.org/2003/05/soap-envelope",
    mediaType: "application/soap+xml",
    roleAttribute: "role",
    ownRoles: [
      "http://www.w3.org/2003/05/soap-envelope/role/next",
      "http://www.w3.org/2003/05/soap-envelope/role/ultimateReceiver",
    ],
    senderCode: "Sender",
    receiverCode: "Receiver",
  },
};

/** The prefix of the envelope's namespace in what is written. */
export const ENVELOPE_PREFIX = "soap";

export function versionOf(namespace: string): SoapVersion | undefined {
  if (namespace === VERSIONS["1.1"].namespace) return "1.1";
  return namespace === VERSIONS["1.2"].namespace ? "1.2" : undefined;
}
