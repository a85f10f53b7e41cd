// Part 1, 3.11.6: the subset of XPath that selectors and fields may use.
import { isNCName } from "@xsdbind/xml";
import type { IdentityPath, IdentityXPath, NameTest } from "../graph.js";

type Prefixes = ReadonlyMap<string, string>;

/** Takes an expression whose white space is collapsed. A string says what is wrong with it. */
export function parseIdentityXPath(
  source: string,
  isField: boolean,
  prefixes: Prefixes,
): IdentityXPath | string {
  const paths: IdentityPath[] = [];
  for (const text of source.split("|")) {
    const path = parsePath(text.trim(), isField, prefixes);
    if (typeof path === "string") return path;
    paths.push(path);
  }
  return { source, paths };
}

function parsePath(text: string, isField: boolean, prefixes: Prefixes): IdentityPath | string {
  const relative = text.replace(/^\. ?\/\//, "");
  const steps: NameTest[] = [];
  let attribute: NameTest | undefined;
  for (const step of relative.split("/").map((part) => part.trim())) {
    if (step === "") return 'a step is missing ("//" is allowed only in a leading ".//")';
    if (attribute) return "an attribute must be the last step";
    if (step === ".") continue;
    const [axis = "", attributeAxis] = /^(?:(@|attribute ?::)|child ?::) ?/.exec(step) ?? [];
    const test = parseNameTest(step.slice(axis.length), prefixes);
    if (typeof test === "string") return test;
    if (attributeAxis === undefined) steps.push(test);
    else if (isField) attribute = test;
    else return "a selector cannot select attributes";
  }
  return { anyDepth: relative !== text, steps, attribute };
}

function parseNameTest(text: string, prefixes: Prefixes): NameTest | string {
  if (text === "*") return { namespace: undefined, local: undefined };
  const colon = text.indexOf(":");
  const prefix = colon < 0 ? undefined : text.slice(0, colon);
  const local = text.slice(colon + 1);
  if ((prefix !== undefined && !isNCName(prefix)) || (local !== "*" && !isNCName(local))) {
    return `found "${text}" where a name, "*" or "prefix:*" was expected`;
  }
  // The default namespace does not apply to a name in XPath 1.0.
  const namespace = prefix === undefined ? "" : prefixes.get(prefix);
  if (namespace === undefined) return `the prefix "${prefix}" is not declared`;
  return { namespace, local: local === "*" ? undefined : local };
}
