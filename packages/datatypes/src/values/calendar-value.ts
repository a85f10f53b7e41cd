import { SimpleValue } from "./simple-value.js";
import { compareMoments, epochMilliseconds } from "./timeline.js";

/** The base of the date and time classes. */
export abstract class CalendarValue extends SimpleValue {
  /** Minutes east of UTC; undefined if the value has no zone. */
  abstract readonly offsetMinutes: number | undefined;

  /** Whether both are of one type and stand for the same time, and both or neither have a zone. */
  equals(other: unknown): boolean {
    return (
      other instanceof SimpleValue &&
      other.typeName === this.typeName &&
      compareMoments(this, other as CalendarValue) === 0
    );
  }

  /** Lets `<` and `>` compare instants, in UTC where there is no zone, while `+` and templates give the text. */
  [Symbol.toPrimitive](hint: string): string | number {
    return hint === "number" ? epochMilliseconds(this) : this.toString();
  }
}
