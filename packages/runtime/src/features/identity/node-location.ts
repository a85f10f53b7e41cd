import { detach, type EventSource, type Position } from "@xsdbind/xml";
import type { Frame } from "../../core/engine/frame.js";

/** Where an element stood. Locations share their ancestors, so that one costs the same at any depth. */
export interface NodeLocation {
  readonly parent: NodeLocation | undefined;
  readonly local: string;
  readonly ordinal: number;
  /** Grows in document order. */
  readonly order: number;
  readonly position: Position | undefined;
}

/** The locations of the open elements, made when they are first needed. */
export class NodeLocations {
  /** By depth; those beyond `known` are of elements that have ended. */
  private readonly open: NodeLocation[] = [
    { parent: undefined, local: "", ordinal: 0, order: -1, position: undefined },
  ];
  private known = 0;
  private count = 0;

  /** Forgets the elements that ended before this one started. */
  enter({ depth }: Frame): void {
    if (this.known >= depth) this.known = depth - 1;
  }

  /** The location of the element that has just started. */
  of(element: Frame, source: EventSource): NodeLocation {
    const own = this.known === element.depth ? this.open[this.known] : undefined;
    if (own) return own;
    if (this.known < element.depth - 1) this.addAncestors(element);
    return this.push(element, source.elementPosition());
  }

  private addAncestors(element: Frame): void {
    const ancestors: Frame[] = [];
    for (let frame = element.parent; frame && frame.depth > this.known; frame = frame.parent)
      ancestors.push(frame);
    for (let frame = ancestors.pop(); frame; frame = ancestors.pop()) this.push(frame, undefined);
  }

  private push({ element, local, ordinal }: Frame, position: Position | undefined): NodeLocation {
    const parent = this.open[this.known];
    // The declaration's string keeps no input alive.
    const location = {
      parent,
      local: element?.local === local ? element.local : detach(local),
      ordinal,
      order: this.count++,
      position,
    };
    return (this.open[++this.known] = location);
  }
}
