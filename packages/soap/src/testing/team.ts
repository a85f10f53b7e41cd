import { fileURLToPath } from "node:url";
import { loadSchema } from "xsdbind";
import { NAMESPACES } from "./shop.js";

/** An rpc/encoded service, with a binding for each version of SOAP. */
export const { team11Binding, team12Binding } = await loadSchema([
  fileURLToPath(new URL("team.wsdl", import.meta.url)),
]);

export function encodedEnvelope(body, { header = "", version = "1.1" } = {}) {
  const encoding =
    version === "1.1"
      ? "http://schemas.xmlsoap.org/soap/encoding/"
      : "http://www.w3.org/2003/05/soap-encoding";
  const prefixes = `xmlns:e="${NAMESPACES[version]}" xmlns:c="${encoding}" xmlns:t="urn:team" xmlns:x="http://www.w3.org/2001/XMLSchema" xmlns:i="http://www.w3.org/2001/XMLSchema-instance"`;
  return `<e:Envelope ${prefixes}>${header && `<e:Header>${header}</e:Header>`}<e:Body>${body}</e:Body></e:Envelope>`;
}
