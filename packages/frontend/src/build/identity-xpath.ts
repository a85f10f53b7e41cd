// Part 1, 3.11.6: the subset of XPath that selectors and fields may use.
import { isNCName, splitQName } from "@xsdbind/xml";
import type { IdentityPath, IdentityXPath, NameTest } from "../graph/graph.js";

interface StaticContext {
  readonly prefixes: ReadonlyMap<string, string>;
  /** Of an element name without a prefix. */
  readonly defaultNamespace: string;
}

/** Takes an expression whose white space is collapsed. A string says what is wrong with it. */
export function parseIdentityXPath(
  source: string,
  isField: boolean,
  scope: StaticContext,
): IdentityXPath | string {
  const paths: IdentityPath[] = [];
  for (const text of source.split("|")) {
    const path = parsePath(text.trim(), isField, scope);
    if (typeof path === "string") return path;
    paths.push(path);
  }
  return { source, paths };
}

function parsePath(text: string, isField: boolean, scope: StaticContext): IdentityPath | string {
  const relative = text.replace(/^\. ?\/\//, "");
  const steps: NameTest[] = [];
  let attribute: NameTest | undefined;
  for (const step of relative.split("/").map((part) => part.trim())) {
    if (step === "") return 'a step is missing ("//" is allowed only in a leading ".//")';
    if (attribute) return "an attribute must be the last step";
    if (step === ".") continue;
    const [axis = "", attributeAxis] = /^(?:(@|attribute ?::)|child ?::) ?/.exec(step) ?? [];
    const test = parseNameTest(
      step.slice(axis.length),
      attributeAxis === undefined ? scope : { ...scope, defaultNamespace: "" },
    );
    if (typeof test === "string") return test;
    if (attributeAxis === undefined) steps.push(test);
    else if (isField) attribute = test;
    else return "a selector cannot select attributes";
  }
  return { anyDepth: relative !== text, steps, attribute };
}

function parseNameTest(text: string, scope: StaticContext): NameTest | string {
  if (text === "*") return { namespace: undefined, local: undefined };
  const [prefix, local] = splitQName(text);
  const hasPrefix = local !== text;
  if ((hasPrefix && !isNCName(prefix)) || (local !== "*" && !isNCName(local))) {
    return `found "${text}" where a name, "*" or "prefix:*" was expected`;
  }
  const namespace = hasPrefix ? scope.prefixes.get(prefix) : scope.defaultNamespace;
  if (namespace === undefined) return `the prefix "${prefix}" is not declared`;
  return { namespace, local: local === "*" ? undefined : local };
}
