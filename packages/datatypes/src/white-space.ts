import { codeAt, lengthOf } from "@xsdbind/xml";
import type { WhiteSpace } from "./simple-type.js";

const SPACE = 0x20;

/** The `whiteSpace` facet; or "trim" for "collapse" where no valid text has white space inside. */
export type Normalization = WhiteSpace | "trim";

export function normalize(text: string, normalization: Normalization): string {
  if (normalization === "preserve" || isNormalized(text, normalization)) return text;
  if (normalization === "replace") return text.replace(/[\t\n\r]/g, " ");
  // Not `trim`, which also takes the no-break space and its kin.
  return text.replace(/[\t\n\r ]+/g, " ").replace(/^ | $/g, "");
}

function isNormalized(text: string, normalization: Normalization): boolean {
  const last = lengthOf(text) - 1;
  if (last < 0) return true;
  const collapses = normalization !== "replace";
  if (collapses && (codeAt(text, 0) <= SPACE || codeAt(text, last) <= SPACE)) return false;
  if (normalization === "trim") return true;
  for (let at = 0; at <= last; at++) {
    const code = codeAt(text, at);
    if (code <= SPACE && (code < SPACE || (collapses && codeAt(text, at + 1) === SPACE))) return false;
  }
  return true;
}
