import { getSystemErrorMap } from "node:util";

/** Why something failed, without the code, system call and path that Node puts into its messages. */
export function systemReasonOf(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  const known = "errno" in error && typeof error.errno === "number" && getSystemErrorMap().get(error.errno);
  return known ? known[1] : error.message;
}
