// The paths of selectors and fields (Part 1, 3.11.6). They are matched backwards, from an element through its
// open ancestors, so that nothing has to be tracked on the way down.
import { internalize, splitQName } from "@xsdbind/xml";
import type { ExpandedName } from "../../core/content/name-table.js";

/** A missing part matches anything. */
type NameTest = { readonly [Part in keyof ExpandedName]: string | undefined };

/** An element with its ancestors. */
interface Nested extends ExpandedName {
  readonly depth: number;
  readonly parent: Nested | undefined;
}

export interface Path {
  /** Starts with `.//`. */
  readonly anyDepth: boolean;
  /** The child steps, last first. */
  readonly upward: readonly NameTest[];
  readonly attribute: NameTest | undefined;
}

/** Takes the normal form that the compiler writes, which needs no checking. */
export function parsePaths(
  xpath: string,
  elementNamespace: string,
  prefixes: Readonly<Record<string, string>> = {},
): Path[] {
  const testOf = (step: string, namespace: string): NameTest => {
    if (step === "*") return { namespace: undefined, local: undefined };
    const [prefix, local] = splitQName(step);
    return {
      namespace: prefix === "" ? namespace : prefixes[prefix],
      local: local === "*" ? undefined : internalize(local),
    };
  };
  return xpath.split(" | ").map((text) => {
    const [elements = "", attribute] = text.split("@");
    const steps = elements.split("/").filter((step) => step !== "" && step !== ".");
    return {
      anyDepth: text.startsWith(".//"),
      upward: steps.map((step) => testOf(step, elementNamespace)).toReversed(),
      attribute: attribute === undefined ? undefined : testOf(attribute, ""),
    };
  });
}

/** Whether the path leads from the open element at depth `from` to an element, or to an attribute of it. */
export function leadsTo(path: Path, from: number, element: Nested, attribute?: ExpandedName): boolean {
  const gap = element.depth - path.upward.length - from;
  if (path.anyDepth ? gap < 0 : gap !== 0) return false;
  if (path.attribute ? !attribute || !passes(path.attribute, attribute) : attribute) return false;
  let frame: Nested | undefined = element;
  for (const test of path.upward) {
    if (!frame || !passes(test, frame)) return false;
    frame = frame.parent;
  }
  return true;
}

/** Whether the path can end at a descendant of this local name, or at an attribute of one. */
export function mayEndBelow({ anyDepth, upward }: Path, local: string): boolean {
  const last = upward[0];
  return last ? (last.local ?? local) === local : anyDepth;
}

function passes({ namespace, local }: NameTest, name: ExpandedName): boolean {
  return (
    (local === undefined || local === name.local) && (namespace === undefined || namespace === name.namespace)
  );
}
