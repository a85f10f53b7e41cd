// What happens when an element is not where the content model expects it.
import { wrongRootHint } from "@xsdbind/xml";
import type { Term } from "../content/content-model.js";
import type { Child } from "../content/field.js";
import type { Particle } from "../content/particle.js";
import {
  describeWrongNamespace,
  isSlipFor,
  joinWithOr,
  showElement,
  suggestName,
} from "../issues/wording.js";
import type { RootPlan } from "../plan/root-plan.js";
import type { EngineContext } from "./context.js";
import { describeExpected, describeTerms, requiredTerms } from "./expected.js";
import type { Frame } from "./frame.js";

export function placeRoot(
  engine: EngineContext,
  { anyName, byName }: RootPlan,
  frame: Frame,
): Child | undefined {
  const child = anyName ?? byName.get(frame.namespace, frame.local);
  if (child) return child;
  const names = byName.names();
  const expected = joinWithOr(names.map(({ local }) => showElement(local)));
  const hint = wrongRootHint(frame.local) || suggestName(frame, names, showElement, engine.log.suggestions);
  const found = `the root element <${frame.local}>`;
  const twin = names.find(({ local }) => local === frame.local);
  engine.report(
    "unexpected-root",
    twin
      ? `${describeWrongNamespace(frame, names, found)}; try namespaceAliases: ${JSON.stringify({ [frame.namespace]: twin.namespace })}`
      : `found ${found}, expected ${expected}${hint}`,
  );
  return undefined;
}

/** Reports a child that the cursor refused, and finds it a place if the type has one for its name. */
export function placeStray(engine: EngineContext, parent: Frame, frame: Frame): Child | undefined {
  const found = `found <${frame.local}>${frame.namespace.endsWith("/XInclude") ? " (XInclude is not resolved)" : ""}`;
  if (parent.content === "nil") {
    const message = `${found}, but a nil element must be empty`;
    if (termsOf(parent, frame).length > 0) engine.report("nil-with-content", message);
    else engine.reportUnknown("nil-with-content", () => message);
    return undefined;
  }
  if (parent.content === "simple" || parent.content === "empty") {
    const allowed = parent.content === "simple" ? "holds only text" : "must be empty";
    engine.reportUnknown("unexpected-element", () => `${found}, but <${parent.local}> ${allowed}`);
    return undefined;
  }
  const terms = termsOf(parent, frame);
  if (terms.length > 0) return placeKnown(engine, parent, frame, terms);
  engine.reportUnknown("unexpected-element", () => {
    const names = parent.type.model.termsByName.names();
    const required = requiredTerms(parent.cursor).flatMap(({ child }) => child.element ?? []);
    // A required element that is misspelt leaves a gap, which is the same fault.
    parent.excusesGap ||= frame.unknown === "error" && required.some((name) => isSlipFor(frame, name));
    return (
      describeWrongNamespace(frame, names, showElement(frame.local)) ??
      `${found}, expected ${describeExpected(parent, parent.cursor)}${suggestName(frame, names, showElement, engine.log.suggestions)}`
    );
  });
  return undefined;
}

/** The places that a type has for a name, in any order. */
export function termsOf(parent: Frame, { namespace, local }: Frame): readonly Term[] {
  const { termsByName, wildcardTerms } = parent.type.model;
  return (
    termsByName.get(namespace, local) ??
    wildcardTerms.filter(
      ({ child }) => child.field.isArray && parent.type.model.allows(child, namespace, local),
    )
  );
}

function placeKnown(
  engine: EngineContext,
  parent: Frame,
  frame: Frame,
  terms: readonly Term[],
): Child | undefined {
  const { cursor } = parent;
  const current = cursor.state.leaf;
  const rank = current?.rank ?? 0;
  // An array that is being filled and refuses an item is full. Without `invalid`, the checks of order word that.
  const isFree = ({ child: { field } }: Term): boolean =>
    field.isArray
      ? frame.invalid === "error" || field !== current?.children[0]!.field
      : !parent.runs?.some((run) => run.field === field);
  const later = terms.find(({ leaf }) => leaf.rank > rank);
  const term = later ?? terms.find(isFree) ?? terms[0]!;
  if (current && terms.every(({ leaf }) => areRivals(leaf, current))) {
    const taken = describeTerms(current.children.map((child) => ({ leaf: current, child })));
    engine.report(
      "misplaced-element",
      `found <${frame.local}> after ${taken}, expected only one of them: they are two branches of a choice`,
    );
    return undefined;
  }
  // No order makes room for one more value in a field that is full.
  if (!terms.some(isFree)) {
    if (engine.reportBad("misplaced-element", describeMisplaced(parent, frame, term), true))
      frame.unknown = frame.invalid;
    return undefined;
  }
  const [firstLate, lastLate] = parent.lateRanks ?? [1, 0];
  const isExplained = !later && term.leaf.rank >= firstLate && term.leaf.rank <= lastLate;
  if (later) parent.lateRanks = [rank + 1, later.leaf.rank - 1];
  else if (!isExplained)
    parent.lateRanks = [
      term.leaf.rank + (term.child.field.isArray ? 0 : 1),
      Math.max(rank - 1, term.leaf.rank),
    ];
  if (parent.excusesGap && later) parent.excusesGap = false;
  else if (!isExplained) {
    const missing = later && requiredTerms(cursor).filter(({ leaf }) => leaf.rank < later.leaf.rank);
    if (missing?.length && frame.unknown === "error") {
      engine.report(
        "missing-element",
        `found <${frame.local}>, expected ${describeTerms(missing)} before it`,
      );
    } else {
      engine.reportUnknown("misplaced-element", () => describeMisplaced(parent, frame, term));
    }
  }
  parent.isDisordered = true;
  if (later) cursor.jumpTo(later);
  // The threads of an undecided cursor know nothing of this child, so its field cannot wait for them.
  if (cursor.isUndecided && frame.unknown !== "error") {
    engine.report(
      "misplaced-element",
      `<${frame.local}> is out of order in content whose model is ambiguous`,
    );
  }
  return term.child;
}

/** Whether two leaves lie in different branches of a choice that cannot be passed twice. */
function areRivals(a: Particle, b: Particle): boolean {
  const shared = a.path.filter((particle) => particle === b.path[particle.depth]);
  return shared.at(-1)?.kind === "choice" && shared.every(({ max }) => max === 1);
}

function describeMisplaced(parent: Frame, frame: Frame, term: Term): string {
  const { leaf } = parent.cursor.state;
  const expected = describeExpected(parent, parent.cursor);
  const isSurplus = term.leaf === leaf || term.leaf.parent?.kind === "all";
  if (isSurplus)
    return `found one <${frame.local}> too many (at most ${term.leaf.max}), expected ${expected}`;
  return `found <${frame.local}> where it cannot stand, expected ${expected}`;
}
