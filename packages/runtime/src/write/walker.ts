import type { AnyElement } from "../model/any-element.js";
import type { Fields } from "../model/fields.js";
import type { Emitter } from "./emitter.js";

/** An open element that has children to write. */
export interface Visit {
  readonly object: Fields | AnyElement;
  /** Writes the next child, or its start; false if there is none left and the element was ended. */
  advance(walker: Walker): boolean;
}

/** Walks a model without recursion. */
export class Walker {
  readonly emitter: Emitter;
  private readonly visits: Visit[] = [];

  constructor(emitter: Emitter) {
    this.emitter = emitter;
  }

  descend(visit: Visit): void {
    const { emitter, visits } = this;
    // A cycle repeats itself, so one comparison finds it within a few turns (Floyd).
    const repeats = visits[visits.length >> 1]?.object === visit.object;
    visits.push(visit);
    if (!repeats && !emitter.isTooDeep) return;
    const firstSeen = new Map<object, number>();
    for (const [depth, { object }] of this.visits.entries()) {
      if (firstSeen.has(object)) {
        emitter.depth = depth + 1;
        emitter.log.abort(
          "cyclic-object",
          "found an object inside itself; XML can hold only a tree",
          emitter.path,
        );
      }
      firstSeen.set(object, depth);
    }
    emitter.log.abort(
      "limit",
      `elements are nested more than ${emitter.depth - 1} deep; see limits.depth`,
      "",
    );
  }

  /** How many elements have children left to write. */
  get depth(): number {
    return this.visits.length;
  }

  /** Writes the next child of the innermost element, or its end; false if none is open. */
  step(): boolean {
    const visit = this.visits.at(-1);
    if (visit && !visit.advance(this)) this.visits.pop();
    return visit !== undefined;
  }

  /** Writes all that is left of the open elements, except the outermost `depth`. */
  finish(depth = 0): void {
    while (this.visits.length > depth) this.step();
  }
}
