// Part 1 of XSD 1.1, 3.4.4.3 and 3.8.4: an element particle takes a child before a wildcard does, and open
// content takes only what the model cannot.
import type { ElementDeclaration, Named, SourceLocation, Wildcard } from "../../graph/graph.js";
import { nameKey } from "../../graph/name-key.js";
import { allowsName } from "../../graph/queries.js";
import { type Model, type ModelTerms, termsOf } from "../particles/model-terms.js";
import type { Move, Residual, Residuals } from "./residuals.js";

/** Stands for all the children that no model tells apart from it. */
export interface Child extends Named {
  /** Whether a global declaration has its name. */
  readonly isDefined: boolean;
}

export interface State {
  readonly key: string;
  readonly mayEnd: boolean;
  readonly residuals: readonly Residual[];
}

export interface Transition {
  readonly term: ElementDeclaration | Wildcard;
  readonly location: SourceLocation;
  readonly next: State;
}

export class ModelAutomaton {
  readonly start: State;
  readonly terms: ModelTerms;
  private readonly model: Model;
  private readonly residuals: Residuals;
  private readonly siblings: ReadonlySet<string>;

  constructor(model: Model, residuals: Residuals) {
    this.model = model;
    this.residuals = residuals;
    this.start = stateOf([residuals.of(model.particle)]);
    this.terms = termsOf(model);
    this.siblings = new Set(this.terms.elements.map(nameKey));
  }

  /** Makes the function that says what takes a child in this state. */
  stepsFrom(state: State): (child: Child) => Transition | undefined {
    const named = new Map<string, { term: ElementDeclaration; moves: Move[] }>();
    const wild: { term: Wildcard; move: Move }[] = [];
    for (const move of state.residuals.flatMap((residual) => this.residuals.movesOf(residual))) {
      const { term } = move.leaf;
      if (term.kind === "wildcard") {
        wild.push({ term, move });
        continue;
      }
      for (const element of [term, ...term.substitutes]) {
        const entry = named.get(nameKey(element));
        if (entry) entry.moves.push(move);
        else named.set(nameKey(element), { term: element, moves: [move] });
      }
    }
    return (child) => {
      const entry = named.get(nameKey(child));
      if (entry) return stepOf(entry.term, entry.moves);
      const matches = wild.filter(({ term }) => this.allows(term, child));
      const moves = matches.map(({ move }) => move);
      return matches[0] ? stepOf(matches[0].term, moves) : this.openStep(state, child);
    };
  }

  private openStep(state: State, child: Child): Transition | undefined {
    if (!this.model.openContent) return undefined;
    const { mode, wildcard: term } = this.model.openContent;
    if (!this.allows(term, child) || (mode === "suffix" && !state.mayEnd)) return undefined;
    return { term, location: term.location, next: mode === "suffix" ? stateOf([this.residuals.end]) : state };
  }

  private allows({ namespaces }: Wildcard, child: Child): boolean {
    if (namespaces.notDefined && child.isDefined) return false;
    return allowsName(namespaces, child) && !(namespaces.notSiblings && this.siblings.has(nameKey(child)));
  }
}

function stepOf(term: Transition["term"], moves: readonly Move[]): Transition {
  const { location } = moves[0]?.leaf ?? term;
  return { term, location, next: stateOf(moves.map(({ next }) => next)) };
}

function stateOf(members: readonly Residual[]): State {
  const residuals = [...new Set(members)].toSorted((a, b) => a.id - b.id);
  return {
    key: residuals.map(({ id }) => id).join(),
    mayEnd: residuals.some(({ mayEnd }) => mayEnd),
    residuals,
  };
}
