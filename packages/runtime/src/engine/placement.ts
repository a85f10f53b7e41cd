// What happens when an element is not where the content model expects it.
import type { Place } from "../content/content-model.js";
import { Cursor } from "../content/cursor.js";
import { allowsNamespace, type Child, type Field } from "../plan/child.js";
import type { Engine } from "./engine.js";
import type { Frame } from "./frame.js";
import { describeWildcard, listOf, showElement, suggestName } from "./wording.js";

export function placeRoot(engine: Engine, frame: Frame): Child | undefined {
  const { anyName, byName } = engine.roots;
  const child = anyName ?? byName.get(frame.namespace, frame.local);
  if (child) return child;
  const names = byName.names();
  const expected = listOf(names.map(({ local }) => showElement(local)));
  const isPage = frame.local.toLowerCase() === "html";
  const hint = isPage
    ? "; this looks like a web page, such as an error page"
    : suggestName(frame, names, showElement);
  engine.report("unexpected-root", `found the root element <${frame.local}>, expected ${expected}${hint}`);
  return undefined;
}

/** Reports a child that the cursor refused, and finds it a place if the type has one for its name. */
export function placeStray(engine: Engine, parent: Frame, frame: Frame): Child | undefined {
  const found = `found <${frame.local}>`;
  if (parent.content === "nil") {
    engine.report("nil-with-content", `${found}, but a nil element must be empty`);
    return undefined;
  }
  if (parent.content === "simple" || parent.content === "empty") {
    const allowed = parent.content === "simple" ? "holds only text" : "must be empty";
    engine.reportUnknown("unexpected-element", () => `${found}, but <${parent.local}> ${allowed}`);
    return undefined;
  }
  const places = placesOf(parent, frame);
  if (places.length > 0) return placeKnown(engine, parent, frame, places);
  engine.reportUnknown("unexpected-element", () => {
    const hint = suggestName(frame, parent.type.model.placesByName.names(), showElement);
    // A misspelt element leaves a gap, which is the same fault.
    parent.isExcused ||= hint !== "" && engine.unknown === "error";
    return `${found}, expected ${describeExpected(parent, parent.cursor)}${hint}`;
  });
  return undefined;
}

function placesOf(parent: Frame, { namespace, local }: Frame): readonly Place[] {
  const { placesByName, wildcardPlaces } = parent.type.model;
  return (
    placesByName.get(namespace, local) ??
    wildcardPlaces.filter(
      ({ child: { wildcard, field } }) => wildcard && field.isArray && allowsNamespace(wildcard, namespace),
    )
  );
}

function placeKnown(
  engine: Engine,
  parent: Frame,
  frame: Frame,
  places: readonly Place[],
): Child | undefined {
  const { cursor } = parent;
  const rank = cursor.state.leaf?.rank ?? 0;
  const isFree = ({ child: { field } }: Place): boolean =>
    field.isArray || !parent.runs?.some((run) => run.field === field);
  const later = places.find(({ leaf }) => leaf.rank > rank);
  const place = later ?? places.find(isFree) ?? places[0];
  if (parent.isExcused && later) parent.isExcused = false;
  else {
    const missing = later && requiredPlaces(cursor).filter(({ leaf }) => leaf.rank < later.leaf.rank);
    if (missing?.length && engine.unknown === "error") {
      engine.report(
        "missing-element",
        `found <${frame.local}>, expected ${describePlaces(missing)} before it`,
      );
    } else {
      engine.reportUnknown("misplaced-element", () => describeMisplaced(parent, frame, place));
    }
  }
  parent.isDisordered = true;
  if (later) cursor.jumpTo(later);
  // The threads of an undecided cursor know nothing of this child, so its field cannot wait for them.
  if (cursor.isUndecided && engine.unknown !== "error") {
    engine.report(
      "misplaced-element",
      `<${frame.local}> is out of order in content whose model is ambiguous`,
    );
  }
  return place?.child;
}

function describeMisplaced(parent: Frame, frame: Frame, place: Place | undefined): string {
  const { leaf } = parent.cursor.state;
  const expected = describeExpected(parent, parent.cursor);
  const isSurplus = place && (place.leaf === leaf || place.leaf.parent?.kind === "all");
  if (isSurplus)
    return `found one <${frame.local}> too many (at most ${place.leaf.max}), expected ${expected}`;
  return `found <${frame.local}> where it cannot stand, expected ${expected}`;
}

/** Notes a child, so that `checkComplete` can judge the children in the schema's order. */
export function remember(parent: Frame, { namespace, local }: Frame, field: Field): void {
  const last = parent.runs?.at(-1);
  if (last?.local === local && last.namespace === namespace && last.field === field) last.count++;
  else (parent.runs ??= []).push({ namespace, local, field, count: 1 });
}

/** Reports what an ending element lacks. */
export function checkComplete(engine: Engine, frame: Frame): void {
  const cursor = frame.isDisordered && frame.runs ? replayInOrder(engine, frame) : frame.cursor;
  if (!cursor || cursor.canEnd() || frame.isExcused) return;
  const required = requiredPlaces(cursor);
  const expected = describePlaces(required.length > 0 ? required : cursor.expected());
  engine.report("missing-element", `found the end of <${frame.local}>, expected ${expected}`);
}

/** A wrong order is tolerated only if the order in which the children will be written is right. */
function replayInOrder(engine: Engine, frame: Frame): Cursor | undefined {
  const { fields, model } = frame.type;
  const cursor = new Cursor(model.start);
  for (const run of frame.runs?.toSorted((a, b) => fields.indexOf(a.field) - fields.indexOf(b.field)) ?? []) {
    for (let done = 0; done < run.count; done++) {
      if (cursor.step(run.namespace, run.local)) continue;
      const required = requiredPlaces(cursor);
      const expected = required.length > 0 ? describePlaces(required) : describeExpected(frame, cursor);
      const message = `found <${run.local}>, expected ${expected}; no order of the children is valid`;
      engine.report(required.length > 0 ? "missing-element" : "unexpected-element", message);
      return undefined;
    }
  }
  return cursor;
}

/** Of what could come next, that which cannot be left out. */
function requiredPlaces(cursor: Cursor): Place[] {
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

function describeExpected(frame: Frame, cursor: Cursor): string {
  const required = requiredPlaces(cursor);
  const all = cursor.expected();
  const names = namesOf(all.length > 8 ? [...required, ...all] : all);
  const end = `the end of <${frame.local}>`;
  return listOf(cursor.canEnd() ? [...names, end] : names);
}

function describePlaces(places: readonly Place[]): string {
  return listOf(namesOf(places));
}

function namesOf(places: readonly Place[]): string[] {
  return places.flatMap(({ child: { element, wildcard } }) => {
    if (wildcard) return describeWildcard(wildcard, "element");
    return element && !element.abstract ? showElement(element.local) : [];
  });
}
