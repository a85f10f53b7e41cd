const lineBreak = /\r\n|[\n\r\u0085\u2028\u2029]/;
/** Any run of blanks but a single space, which needs no replacing. */
const blanks = /[\p{Cc}\p{Bidi_Control} ]{2,}|[\p{Cc}\p{Bidi_Control}]/gu;

/** Tags that would make text an instruction to the TypeScript compiler or to a bundler. */
const directive = /[@#](?=ts-|jsx|internal\b|__[A-Z])/g;

/** Anything that `commentLines` would change or break at, but the length. Most comments have none of it. */
const needsCare = /[^ -~]|^ | $| {2}|\*\/|[@#](?!link )/;

/** Wraps each line of the text by itself, and keeps at most one empty line between paragraphs. */
function commentLines(text: string, width: number): string[] {
  const lines: string[] = [];
  if (!needsCare.test(text)) wrap(text, width, lines);
  else {
    const inert = text.replaceAll("*/", "*\\/").replace(directive, "\\$&");
    for (const rawLine of inert.split(lineBreak)) {
      const line = rawLine.replace(blanks, " ").trim();
      if (line !== "" || lines.at(-1)) wrap(line, width, lines);
    }
  }
  if (lines.at(-1) === "") lines.pop();
  return lines;
}

function wrap(line: string, width: number, lines: string[]): void {
  let start = 0;
  while (line.length - start > width) {
    const lastFitting = line.slice(start, start + width + 1).lastIndexOf(" ");
    const end = lastFitting < 0 ? line.indexOf(" ", start) : start + lastFitting;
    if (end < 0) break;
    lines.push(line.slice(start, end));
    start = end + 1;
  }
  lines.push(line.slice(start));
}

/** The lines of a TSDoc comment, `width` columns wide where the words allow, that no text can break out of. */
export function docComment(text: string, width: number): string[] {
  if (text.length + "/**  */".length <= width && !needsCare.test(text)) return [`/** ${text} */`];
  const lines = commentLines(text, Math.max(width - " * ".length, 20));
  const oneLine = `/** ${lines[0] ?? ""} */`;
  if (lines.length <= 1 && oneLine.length <= width) return [oneLine];
  return ["/**", ...lines.map((line) => (line ? ` * ${line}` : " *")), " */"];
}

/** The text as `//` comments. */
export function lineComment(text: string, width: number): string {
  return commentLines(text, width - "// ".length)
    .map((line) => (line ? `// ${line}` : "//"))
    .join("\n");
}
