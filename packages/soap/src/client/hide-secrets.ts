import { XsdError } from "@xsdbind/runtime";

/** Hiding a shorter one would garble ordinary words, and so give it away. */
const SHORTEST_SECRET = 4;

/** Takes passwords out of the texts of an error, since a service may quote the request, and `fetch` the address. */
export function hideSecrets(error: Error, secrets: readonly string[]): Error {
  const spellings = secrets.filter((secret) => secret.length >= SHORTEST_SECRET).flatMap(spellingsOf);
  for (const holder of [error, ...(error instanceof XsdError ? error.issues : [])]) {
    for (const key of ["stack", "message", "reason", "body"]) {
      const text: unknown = Reflect.get(holder, key);
      if (typeof text !== "string") continue;
      const hidden = spellings.reduce((rest, secret) => rest.replaceAll(secret, "***"), text);
      if (hidden !== text) Reflect.set(holder, key, hidden);
    }
  }
  return error;
}

/** In XML, in a URL, and as it is. */
function spellingsOf(secret: string): string[] {
  const inXml = secret.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;");
  return [inXml, new URLSearchParams({ "": secret }).toString().slice("=".length), secret];
}
