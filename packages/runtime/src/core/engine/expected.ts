// What could come next in an element, in the words of a message.
import type { Term } from "../content/content-model.js";
import type { Cursor } from "../content/cursor.js";
import { describeWildcard } from "../content/wildcards.js";
import { joinWithOr, showElement } from "../issues/wording.js";
import type { Frame } from "./frame.js";

/** Of what could come next, that which cannot be left out. */
export function requiredTerms(cursor: Cursor): Term[] {
  if (cursor.canEnd()) return [];
  const current = cursor.state.leaf;
  return cursor
    .expected()
    .filter(
      ({ leaf }) =>
        leaf.rank > (current?.parent?.kind === "all" ? 0 : (current?.rank ?? 0)) &&
        leaf.path.every((particle) => particle.min > 0 || particle === current?.path[particle.depth]),
    );
}

export function describeExpected(frame: Frame, cursor: Cursor): string {
  const required = requiredTerms(cursor);
  const all = cursor.expected();
  const names = namesOf(all.length > 8 ? [...required, ...all] : all);
  const end = `the end of <${frame.local}>`;
  return joinWithOr(cursor.canEnd() ? [...names, end] : names);
}

export function describeTerms(terms: readonly Term[]): string {
  return joinWithOr(namesOf(terms));
}

function namesOf(terms: readonly Term[]): string[] {
  return terms.flatMap(({ child: { element, wildcard } }) => {
    if (wildcard) return describeWildcard(wildcard, "element");
    return element && !element.abstract ? showElement(element.local) : [];
  });
}
