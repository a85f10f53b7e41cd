// Reads `--custom-type` and `--custom-type-regex`.
import { compileWholeMatch, expandReplacement } from "../regex/regex-rule.js";

/** What the user asks for one type. An empty part is absent. */
export interface CustomRequest {
  readonly type: string | undefined;
  readonly base: string | undefined;
}

export interface ExactRequest extends CustomRequest {
  /** Undefined if any will do. */
  readonly namespace: string | undefined;
  readonly name: string;
}

export interface PatternRequest extends CustomRequest {
  readonly regExp: RegExp;
}

const IDENTIFIER = /^[\p{ID_Start}_$][\p{ID_Continue}$]*$/u;

/** Splits `[NAMESPACE#]NAME[=TYPE[/BASE]]` at the last `=`, then the last `/`. */
export function parseCustomType(text: string): ExactRequest | { fault: string } {
  const split = text.lastIndexOf("=");
  const [subject, replacement] =
    split < text.lastIndexOf("#") || split < 0 ? [text, ""] : [text.slice(0, split), text.slice(split + 1)];
  const [type, base, ...more] = replacement.split("/");
  const hash = subject.lastIndexOf("#");
  const request = {
    namespace: hash < 0 ? undefined : subject.slice(0, hash),
    name: subject.slice(hash + 1),
    type: type || undefined,
    base: base || undefined,
  };
  if (request.name === "") return { fault: "the name of the schema type is missing" };
  const fault = more.length > 0 ? faultInNames({ type: replacement, base }) : faultInNames(request);
  return fault === undefined ? request : { fault };
}

export function faultInNames({ type, base }: CustomRequest): string | undefined {
  const bad = [type, base].find((name) => name !== undefined && !IDENTIFIER.test(name));
  return bad && `found '${bad}', expected the name of an export; --custom-module names the module`;
}

/** Splits `/PATTERN/[TYPE/[BASE/]]`, with any delimiter. */
export function parseCustomTypeRegex(text: string): PatternRequest | { fault: string } {
  const [delimiter = "/"] = text;
  const [, pattern = "", ...rest] = text.split(delimiter);
  if (rest.length > 3) return { fault: "junk after fourth delimiter" };
  if (rest.pop() !== "") return { fault: `missing closing delimiter '${delimiter}'` };
  const regExp = compileWholeMatch(pattern);
  return "fault" in regExp ? regExp : { regExp, type: rest[0] || undefined, base: rest[1] || undefined };
}

export function applyPattern(
  { regExp, type, base }: PatternRequest,
  name: string,
): CustomRequest | undefined {
  const match = regExp.exec(name);
  const expand = (part: string | undefined): string | undefined =>
    (match && part && expandReplacement(part, match)) || undefined;
  return match ? { type: expand(type), base: expand(base) } : undefined;
}
