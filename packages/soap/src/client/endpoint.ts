import type { SoapBinding } from "@xsdbind/runtime";
import { percentDecoded } from "../http/percent-decoded.js";
import { SECRET_NAME } from "../secret-name.js";
import { toBase64 } from "../mtom/base64.js";

/** Where requests go. `fetch` refuses a user in a URL and quotes the URL, so the user goes into a header. */
export interface Endpoint {
  readonly url: string;
  readonly httpHeaders: Readonly<Record<string, string>>;
  readonly secrets: readonly string[];
}

/** @throws TypeError, which does not quote the address, as that may hold a password. */
export function endpointOf(option: string | URL | undefined, binding: SoapBinding): Endpoint {
  const address = option ?? binding.address;
  // In a browser, the option may be relative to the page.
  const page = option ? (globalThis as { location?: { href: string } }).location?.href : undefined;
  const url = address ? urlOf(address, page) : undefined;
  if (url?.protocol !== "http:" && url?.protocol !== "https:") {
    const reason = option === undefined ? `, since the WSDL gives "${binding.name}" none` : "";
    throw new TypeError(`expected an https: or http: URL as the option "endpoint"${reason}`);
  }
  const [user, password] = [percentDecoded(url.username), percentDecoded(url.password)];
  const credentials = toBase64(new TextEncoder().encode(`${user}:${password}`));
  const inQuery = [...url.searchParams].flatMap(([name, value]) => (SECRET_NAME.test(name) ? [value] : []));
  url.username = url.password = "";
  return user || password
    ? {
        url: url.href,
        httpHeaders: { Authorization: `Basic ${credentials}` },
        secrets: [password, credentials, ...inQuery],
      }
    : { url: url.href, httpHeaders: {}, secrets: inQuery };
}

/** An address for a message, without a user or a password. */
export function describeAddress(address: string, base?: string): string {
  const url = urlOf(address, base);
  if (!url) return "an address that is no URL";
  url.username = url.password = "";
  for (const name of new Set(url.searchParams.keys()))
    if (SECRET_NAME.test(name)) url.searchParams.set(name, "***");
  return url.href;
}

function urlOf(address: string | URL, base: string | undefined): URL | undefined {
  try {
    return new URL(address, base);
  } catch {
    return undefined;
  }
}
