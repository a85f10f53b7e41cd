import { readFileSync, realpathSync } from "node:fs";
import { dirname, isAbsolute, join } from "node:path";
import { decodePlainText, type PlainText } from "@xsdbind/xml";
import { systemReasonOf } from "../system-error.js";
import { failureAt, type Origin, type Word } from "./word.js";

/** Hears the path of each options file, just before it is read. */
export type FileListener = (path: string) => void;

/** The words of an options file, one a line. A file named in another is found relative to that one. */
export function readOptionsFile(
  path: string,
  parent: Origin | undefined,
  beforeReading?: FileListener,
): Word[] {
  const file = parent === undefined || isAbsolute(path) ? path : join(dirname(parent.file), path);
  beforeReading?.(file);
  const { text, isUnicode } = contentOf(file, parent);
  refuseCycle(file, parent);
  return text.split(/\r\n?|\n/).flatMap((untrimmed, index) => {
    const line = untrimmed.trim();
    if (line === "" || line.startsWith("#")) return [];
    const origin = { file, line: index + 1, parent };
    if (!isUnicode && /\P{ASCII}/u.test(line)) {
      throw failureAt(origin, "this line is not ASCII and the file is not UTF-8; save the file as UTF-8");
    }
    return [wordOf(line, origin)];
  });
}

function contentOf(file: string, parent: Origin | undefined): PlainText {
  try {
    return decodePlainText(readFileSync(file));
  } catch (error) {
    throw failureAt(parent, `cannot read the options file '${file}': ${systemReasonOf(error)}`);
  }
}

function refuseCycle(file: string, parent: Origin | undefined): void {
  const chain = [file];
  for (let outer = parent; outer !== undefined; outer = outer.parent) {
    chain.unshift(outer.file);
    if (realpathSync(outer.file) === realpathSync(file)) {
      throw failureAt(parent, `options files include each other: ${chain.join(" -> ")}`);
    }
  }
}

function wordOf(line: string, origin: Origin): Word {
  if (line.startsWith("-")) {
    const split = line.search(/[\s=]/);
    if (split < 0) return { text: line, origin };
    return { text: line.slice(0, split), value: unquoted(line.slice(split + 1).trim(), origin), origin };
  }
  if (/^\+?\{\s|\s\+\{\s/.test(line)) {
    throw failureAt(origin, "in an options file, each brace of a group takes a line of its own");
  }
  const text = unquoted(line, origin);
  return { text, isLiteral: text !== line, origin };
}

function unquoted(text: string, origin: Origin): string {
  if (!/^["']|["']$/.test(text)) return text;
  if (text.length > 1 && text[0] === text.at(-1)) return text.slice(1, -1);
  throw failureAt(origin, `unmatched quote in ${text}; to keep a quote, put the whole value in quotes`);
}
