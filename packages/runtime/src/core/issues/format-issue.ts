import type { Issue } from "./issue.js";

/** How many code units of a long line are shown on each side of the column. */
const REACH = 50;
const UNPRINTABLE = /[\p{Cc}\p{Bidi_Control}\p{Zl}\p{Zp}]/gu;
const ZERO_WIDTH = /[\p{Mn}\p{Me}\p{Cf}]/gu;
const DOUBLE_WIDTH =
  /[\p{Emoji_Presentation}\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\uff01-\uff60\u{20000}-\u{3ffff}]/gu;

/**
 * An issue for a terminal: `file:line:column: message`, then the line of `sourceText` with a caret under the
 * column. An issue without a position gives one line, with its path.
 * @example
 * ```ts examples/model-operations/main.ts
 * for (const issue of validate(teamElement, text)) console.log(formatIssue(issue, text, "team.xml"));
 * ```
 */
export function formatIssue(
  issue: Pick<Issue, "message" | "line" | "column"> & { readonly path?: string },
  sourceText: string,
  fileName?: string,
): string {
  const { message, path, line, column = 1 } = issue;
  const place =
    line === undefined ? [fileName, path] : [`${fileName ? `${fileName}:` : ""}${line}:${column}`];
  const heading = printable([...place, message].filter(Boolean).join(": "));
  const source = line && sourceText.replace(/^\ufeff/, "").split(/\r\n?|\n/, line)[line - 1];
  if (typeof source !== "string") return heading;
  const at = column - 1;
  const start = Math.max(at - REACH, 0);
  const end = start + 2 * REACH;
  const before = (start > 0 ? "…" : "") + excerpt(source, start, at);
  const after = excerpt(source, at, end) + (end < source.length ? "…" : "");
  const padding = before.replace(ZERO_WIDTH, "").replace(DOUBLE_WIDTH, "  ").replace(/./gu, " ");
  return `${heading}\n  ${before}${after}\n  ${padding}^`;
}

/** Drops the half of a character that a cut leaves. */
function excerpt(source: string, start: number, end: number): string {
  return printable(
    source
      .slice(start, end)
      .replace(/\p{Cs}/gu, "")
      .replaceAll("\t", "  "),
  );
}

/** Escapes what would start a new line, drive a terminal or reorder the text on it. */
function printable(text: string): string {
  return text.replace(UNPRINTABLE, (character) => {
    const code = character.charCodeAt(0).toString(16);
    return code.length > 2 ? `\\u${code.padStart(4, "0")}` : `\\x${code.padStart(2, "0")}`;
  });
}
