import { systemReasonOf } from "../system-error.js";

/** The bounds of one download, its redirects included. */
interface DownloadLimits {
  readonly bytes: number;
  readonly milliseconds: number;
  readonly redirects: number;
}

const LIMITS: DownloadLimits = { bytes: 64 * 1024 * 1024, milliseconds: 60_000, redirects: 10 };
const REDIRECTS = new Set([301, 302, 303, 307, 308]);

/** Gets an HTTP URL, or fails with an error that says why. */
export async function download(
  url: string,
  limits: DownloadLimits = LIMITS,
): Promise<{ url: string; bytes: Uint8Array }> {
  const signal = AbortSignal.timeout(limits.milliseconds);
  try {
    const response = await follow(new URL(url), limits.redirects, signal);
    return { url: response.url, bytes: await bodyOf(response, limits.bytes) };
  } catch (error) {
    // `fetch` gives all its failures one message, and the reason as their cause.
    const reason = error instanceof Error && error.cause !== undefined ? error.cause : error;
    const message = signal.aborted
      ? `it takes longer than ${limits.milliseconds / 1000} s`
      : systemReasonOf(reason);
    throw new Error(message || "the server cannot be reached", { cause: error });
  }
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
  return follow(new URL(location, url), redirectsLeft - 1, signal);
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
