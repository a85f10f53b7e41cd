import type { Field } from "../content/field.js";
import type { Frame } from "../engine/frame.js";
import type { AnyElement } from "../model/any-element.js";
import type { Fields } from "../model/fields.js";
import type { RoundTrip } from "../model/round-trip.js";

/** An object that is being filled, with the round-trip data that it will get at its end. */
export interface Unfinished {
  readonly object: Fields | undefined;
  readonly roundTrip?: RoundTrip | undefined;
  /** The children whose fields an undecided cursor has yet to name. */
  deferred?: unknown[] | undefined;
}

/** Follows the building of a model. It hears of elements that hold only a text through `takes` alone. */
export interface BuildListener {
  started?(frame: Frame, unfinished: Unfinished): void;
  /** Sees each value on its way into a field of the element at this depth, and returns true to take it away. */
  takes?(depth: number, field: Field, entry: unknown): boolean;
  /** An element has all its content, and goes to its parent next. */
  ended?(frame: Frame, value: unknown): void;
  /** Later siblings have shown that a wildcard takes an element which had ended with a type. */
  becameWildcard?(recorded: AnyElement): void;
}
