import { detach, type Position } from "@xsdbind/xml";
import { type Frame, pathStep } from "../engine/frame.js";

/** Where an element stood. Places share their ancestors, so that one costs the same at any depth. */
export interface Place {
  readonly parent: Place | undefined;
  readonly local: string;
  readonly ordinal: number;
  /** Grows in document order. */
  readonly order: number;
  readonly position: Position | undefined;
}

/** The places of the open elements, made when they are first needed. */
export class Places {
  /** By depth, less one. */
  private readonly open: Place[] = [];
  private count = 0;

  /** Forgets the elements that ended before this one started. */
  enter({ depth }: Frame): void {
    while (this.open.length >= depth) this.open.pop();
  }

  /** The place of the element that has just started. */
  add(element: Frame, position: Position | undefined): Place {
    const ancestors: Frame[] = [];
    for (let frame = element.parent; frame && frame.depth > this.open.length; frame = frame.parent)
      ancestors.push(frame);
    for (let frame = ancestors.pop(); frame; frame = ancestors.pop()) this.push(frame, undefined);
    return this.push(element, position);
  }

  private push({ local, ordinal }: Frame, position: Position | undefined): Place {
    const place = { parent: this.open.at(-1), local: detach(local), ordinal, order: this.count++, position };
    this.open.push(place);
    return place;
  }
}

export function pathOfPlace(innermost: Place): string {
  let path = "";
  for (let place: Place | undefined = innermost; place; place = place.parent)
    path = pathStep(place.local, place.ordinal) + path;
  return path;
}
