/** Hiding a shorter one would garble ordinary words, and so give it away. */
const SHORTEST_SECRET = 4;

/** Takes passwords out of the texts of an error, since a service may quote the request in its answer. */
export function hideSecrets(error: Error, secrets: readonly string[]): Error {
  const spellings = secrets
    .filter((secret) => secret.length >= SHORTEST_SECRET)
    .flatMap((secret) => [
      secret.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;"),
      secret,
    ]);
  const issues: unknown = Reflect.get(error, "issues");
  for (const holder of [error, ...(Array.isArray(issues) ? issues : [])]) {
    for (const key of ["stack", "message", "reason", "body"]) {
      const text: unknown = holder[key];
      if (typeof text !== "string") continue;
      const hidden = spellings.reduce((rest, secret) => rest.replaceAll(secret, "***"), text);
      if (hidden !== text) Reflect.set(holder, key, hidden);
    }
  }
  return error;
}
