// Part 2, 4.3.4 and appendix F.
import { looksAnchored, NO_ANCHORS, type Pattern, translatePattern } from "@xsdbind/datatypes";
import type { SchemaNode } from "../check/schema-node.js";
import type { BuildContext } from "./build-context.js";

/** A pattern that is not valid, but whose meaning is plain, is a violation and is kept. */
export function compilePattern(
  source: string,
  { location }: SchemaNode,
  { version, report }: BuildContext,
): Pattern[] {
  if (looksAnchored(source)) {
    const message = `the pattern "${source}" asks for a ^ or $ in the value: ${NO_ANCHORS} but ordinary characters, and a pattern always matches the whole value`;
    report.notice("anchored-pattern", location, message);
  }
  const result = translatePattern(source, version);
  if (!("error" in result)) return [{ source, matcher: result.matcher }];
  const message = `the pattern "${source}" is not valid: ${result.error}`;
  const repaired = repair(source);
  const lenient = translatePattern(repaired, "1.1");
  if ("error" in lenient) {
    report.error("invalid-pattern", location, message);
    return [];
  }
  const reading = repaired === source ? "as in XSD 1.1" : `as "${repaired}"`;
  report.violation("nonstandard-pattern", location, `${message}; its nearest reading is ${reading}`);
  return [{ source, matcher: lenient.matcher }];
}

const ESCAPE = /\\(?:[pP]\{[^}]*\}|u[\da-fA-F]{4}|x[\da-fA-F]{2}|.)/gsu;
const TOKEN = new RegExp(
  String.raw`${ESCAPE.source}|\[(?:\\.|-\[(?:\\.|[^\\\]])*\]|[^\\\]])*\]|\(\?:|(?:[?*+]|\{\d+(?:,\d*)?\})\??|[{}\]]`,
  "gsu",
);

/** Respells the habits of other dialects, which validators built on those dialects let through. */
function repair(source: string): string {
  return source.replace(TOKEN, (token) => {
    if (token === "(?:") return "(";
    if (/^[\\[]/.test(token)) return token.replace(ESCAPE, repairEscape);
    if (/^[{}\]]$/.test(token)) return `\\${token}`;
    // A lazy quantifier matches the same whole texts as a greedy one.
    return token.length > 1 ? token.replace(/\?$/, "") : token;
  });
}

function repairEscape(escape: string): string {
  const isCode = /^\\[ux]./.test(escape);
  if (!isCode && /^\\[a-z\d]/i.test(escape)) return escape;
  const character = isCode ? String.fromCodePoint(Number.parseInt(escape.slice(2), 16)) : escape.slice(1);
  return "\\|.-^?*+{}()[]".includes(character) ? `\\${character}` : character;
}
