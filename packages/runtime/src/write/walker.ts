import type { AnyElement } from "../model/any-element.js";
import type { Fields } from "../model/fields.js";
import type { Emitter } from "./emitter.js";
import type { Gap } from "./gap.js";

/** An open element that has children to write. */
export interface Visit {
  readonly object: Fields | AnyElement;
  /** Writes some children, the last perhaps only in part; false if there is none left and the element was ended. */
  advance(walker: Walker): boolean;
}

/** Walks a model without recursion. */
export class Walker {
  readonly emitter: Emitter;
  /** Set while a place is looked for, where the walk must stop. */
  gap: Gap | undefined = undefined;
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
    emitter.refuseLimit("depth");
  }

  /** How many elements have children left to write. */
  get depth(): number {
    return this.visits.length;
  }

  /** Writes some children of the innermost element, or its end; false if none is open. */
  step(): boolean {
    const { visits } = this;
    if (visits.length === 0) return false;
    if (!visits[visits.length - 1]!.advance(this)) visits.pop();
    return true;
  }

  /** Writes all that is left of the open elements, except the outermost `depth`. */
  finish(depth = 0): void {
    while (this.visits.length > depth) this.step();
  }
}
