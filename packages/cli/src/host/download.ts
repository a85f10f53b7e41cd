import { systemReasonOf } from "../system-error.js";
import { withCharset } from "./charset.js";

/** The bounds of one download, its redirects included. */
interface DownloadLimits {
  readonly bytes: number;
  readonly milliseconds: number;
  readonly redirects: number;
}

const LIMITS: DownloadLimits = { bytes: 64 * 1024 * 1024, milliseconds: 60_000, redirects: 10 };
const REDIRECTS = new Set([301, 302, 303, 307, 308]);
const PROXY_VARIABLES = ["HTTPS_PROXY", "https_proxy", "HTTP_PROXY", "http_proxy", "ALL_PROXY", "all_proxy"];

/** Gets an HTTP URL, or fails with an error that says why. */
export async function download(
  url: string,
  limits: DownloadLimits = LIMITS,
): Promise<{ url: string; bytes: Uint8Array }> {
  const signal = AbortSignal.timeout(limits.milliseconds);
  try {
    const response = await follow(new URL(url), limits.redirects, signal);
    const body = await bodyOf(response, limits.bytes);
    return { url: response.url, bytes: withCharset(body, response.headers.get("content-type") ?? "") };
  } catch (error) {
    // `fetch` gives all its failures one message, and the reason as their cause.
    const reason = error instanceof Error && error.cause !== undefined ? error.cause : error;
    const message = signal.aborted
      ? `it takes longer than ${limits.milliseconds / 1000} s`
      : systemReasonOf(reason);
    throw new Error((message || "the server cannot be reached") + proxyNote(), { cause: error });
  }
}

/** Node's `fetch` ignores the proxy variables, unless a later version of Node is told otherwise. */
function proxyNote(): string {
  const { env, execArgv, allowedNodeEnvironmentFlags } = process;
  const flag = "--use-env-proxy";
  const isAsked =
    env["NODE_USE_ENV_PROXY"] === "1" || execArgv.includes(flag) || env["NODE_OPTIONS"]?.includes(flag);
  const variable = PROXY_VARIABLES.find((name) => env[name]);
  if (variable === undefined || (isAsked && allowedNodeEnvironmentFlags.has(flag))) return "";
  return `; no proxy is used, although ${variable} is set, so get the schema in another way and name it with --location-map or --catalog`;
}

async function follow(url: URL, redirectsLeft: number, signal: AbortSignal): Promise<Response> {
  if (!/^https?:$/.test(url.protocol)) throw new Error(`it leads to "${url.href}"; expected http or https`);
  const response = await fetch(url, {
    signal,
    redirect: "manual",
    headers: { accept: "application/xml, */*" },
  });
  if (response.ok) return response;
  await response.body?.cancel();
  const location = REDIRECTS.has(response.status) ? response.headers.get("location") : null;
  if (location === null)
    throw new Error(`the server answers ${response.status} ${response.statusText}`.trim());
  if (redirectsLeft === 0) throw new Error("it is redirected too often");
  // A header comes as one character a byte, and servers put raw UTF-8 into this one.
  const escaped = location.replace(
    /[\x80-\xff]/g,
    (byte) => `%${byte.charCodeAt(0).toString(16).toUpperCase()}`,
  );
  return follow(new URL(escaped, url), redirectsLeft - 1, signal);
}

async function bodyOf(response: Response, maxBytes: number): Promise<Uint8Array> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of response.body ?? []) {
    size += chunk.length;
    if (size > maxBytes) throw new Error(`it is larger than ${maxBytes} bytes`);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}
