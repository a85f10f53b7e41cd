import { type IssueCode, XsdError } from "@xsdbind/runtime";

/** The error for a wrong argument, which has no place in a document. */
export function refusal(code: IssueCode, message: string): XsdError {
  return new XsdError([{ code, message, path: "" }]);
}
