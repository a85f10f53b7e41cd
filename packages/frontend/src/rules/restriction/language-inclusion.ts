// Part 1 of XSD 1.1, 3.4.6.4, cos-content-act-restrict: the base accepts every sequence of children that the
// restriction accepts, and asks no more of any child.
import { describeNamespace, describeTerm } from "../../diagnostics/wording.js";
import type { ElementDeclaration, Named } from "../../graph/graph.js";
import { nameKey } from "../../graph/name-key.js";
import type { Model, ModelTerms } from "../particles/model-terms.js";
import { strengthFault } from "../relations/wildcard-subset.js";
import { type Child, ModelAutomaton, type State, type Transition } from "./model-automaton.js";
import { countOf, describeRange } from "./occurrence-counts.js";
import type { RestrictionFault } from "./particle-restriction.js";
import { Residuals } from "./residuals.js";
import { elementFault } from "./term-restriction.js";

/** Past this many steps the search is given up, and only the counts of each name are compared. */
const MAX_WORK = 300_000;
const SHOWN_CHILDREN = 6;
/** No name or namespace in a schema is this. */
const OTHER = " ";

/** By `nameKey`. */
type GlobalElements = ReadonlyMap<string, ElementDeclaration>;

interface Visit {
  readonly own: State;
  readonly base: State;
  readonly from?: { readonly visit: Visit; readonly child: Child };
}

/** Searches breadth first, so that a fault comes with a shortest example. */
export function inclusionFault(
  model: Model,
  baseModel: Model,
  globals: GlobalElements,
): RestrictionFault | undefined {
  const residuals = new Residuals();
  const own = new ModelAutomaton(model, residuals);
  const base = new ModelAutomaton(baseModel, residuals);
  const children = childrenOf(own.terms, base.terms, globals);
  const visits = new Map<string, Visit>([["", { own: own.start, base: base.start }]]);
  for (const visit of visits.values()) {
    if (visit.own.mayEnd && !visit.base.mayEnd) {
      const message = `it may end ${describePlace(visit)}, where the base requires another child`;
      return { location: model.particle.location, message };
    }
    residuals.work += children.length;
    if (residuals.work > MAX_WORK) return countFault(model, baseModel, own.terms);
    const [stepOf, baseStepOf] = [own.stepsFrom(visit.own), base.stepsFrom(visit.base)];
    for (const child of children) {
      const step = stepOf(child);
      // No document can use an abstract element.
      if (!step || (step.term.kind === "element" && step.term.abstract)) continue;
      const baseStep = baseStepOf(child);
      if (!baseStep) {
        const message = `it allows ${describeChild(child)} ${describePlace(visit)}, which the base does not`;
        return { location: step.location, message };
      }
      const reason = bindingFault(step, baseStep, globals.get(nameKey(child)));
      if (reason) return { location: step.location, message: `${describeTerm(step.term)} ${reason}` };
      const key = `${step.next.key} ${baseStep.next.key}`;
      if (!visits.has(key)) visits.set(key, { own: step.next, base: baseStep.next, from: { visit, child } });
    }
  }
  return undefined;
}

/** One child for each class of names that the two models can tell apart. */
function childrenOf(own: ModelTerms, base: ModelTerms, globals: GlobalElements): Child[] {
  const names: Named[] = [...own.elements];
  const anonymous: Child[] = [];
  if (own.wildcards.length > 0) {
    const constraints = [...own.wildcards, ...base.wildcards].map(({ namespaces }) => namespaces);
    for (const named of [...base.elements, ...constraints.flatMap(({ notNames }) => notNames ?? [])])
      names.push(named);
    const namespaces = new Set([OTHER, ...constraints.flatMap(({ list }) => list)]);
    for (const namespace of namespaces) anonymous.push({ name: OTHER, namespace, isDefined: false });
    if (constraints.some(({ notDefined }) => notDefined)) for (const one of globals.values()) names.push(one);
  }
  const distinct = new Map(names.map((named) => [nameKey(named), named]));
  return [
    ...[...distinct].map(([key, { name, namespace }]) => ({ name, namespace, isDefined: globals.has(key) })),
    ...anonymous,
  ];
}

/** Whether what the base asks of a child subsumes what the restriction asks. */
function bindingFault(
  { term }: Transition,
  { term: base }: Transition,
  global?: ElementDeclaration,
): string | undefined {
  if (base.kind === "wildcard")
    return term.kind === "wildcard" ? strengthFault(term, base, "the base") : undefined;
  if (term.kind === "element") return elementFault(term, base, "1.1");
  if (term.processContents !== "skip" && global && !elementFault(global, base, "1.1")) return undefined;
  return `takes <${base.name}> without holding it to the declaration that it has in the base`;
}

function countFault(model: Model, base: Model, { elements }: ModelTerms): RestrictionFault | undefined {
  for (const element of elements.filter(({ abstract }) => !abstract)) {
    const [range, limits] = [countOf(element, model.particle), countOf(element, base.particle)];
    if (range[0] >= limits[0] && (range[1] <= limits[1] || base.openContent)) continue;
    return {
      location: model.particle.location,
      message: `${describeTerm(element)} occurs ${describeRange(range)}; expected it to stay within the ${describeRange(limits)} of the base`,
    };
  }
  return undefined;
}

function describeChild({ name, namespace }: Child): string {
  if (name !== OTHER) return `<${name}>`;
  return `an element in ${namespace === OTHER ? "an unlisted namespace" : describeNamespace(namespace)}`;
}

function describePlace(visit: Visit): string {
  const path: string[] = [];
  for (let { from } = visit; from; from = from.visit.from) path.push(describeChild(from.child));
  if (path.length === 0) return "at the start";
  const shown = path.slice(0, SHOWN_CHILDREN).toReversed().join(", ");
  return path.length > SHOWN_CHILDREN
    ? `after ${path.length} children that end in ${shown}`
    : `after ${shown}`;
}
