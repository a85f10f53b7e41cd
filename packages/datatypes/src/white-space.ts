import type { WhiteSpace } from "./simple-type.js";

const SPACE = 0x20;

export function normalize(text: string, whiteSpace: WhiteSpace): string {
  if (whiteSpace === "preserve") return text;
  if (whiteSpace === "replace") return text.replace(/[\t\n\r]/g, " ");
  // Not `trim`, which also takes the no-break space and its kin.
  return isCollapsed(text) ? text : text.replace(/[\t\n\r ]+/g, " ").replace(/^ | $/g, "");
}

function isCollapsed(text: string): boolean {
  const last = text.length - 1;
  for (let at = 0; at <= last; at++) {
    const code = text.charCodeAt(at);
    if (code > SPACE) continue;
    if (code < SPACE || at === 0 || at === last || text.charCodeAt(at + 1) === SPACE) return false;
  }
  return true;
}
