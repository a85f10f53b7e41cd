import type { IssueCode } from "@xsdbind/runtime";
import type { Position } from "@xsdbind/xml";
import type { Reading } from "./use.js";

/** Reports content that SOAP has no place for, which the option `unknown` may let pass. */
export function reportUnknown(
  { log, options }: Reading,
  code: IssueCode,
  message: string,
  path: string,
  position: Position | undefined,
): void {
  log.report(code, message, path, position, (options.unknown ?? "error") !== "error");
}
