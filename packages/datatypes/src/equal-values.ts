import { isBytes, isDate } from "./realms.js";
import { SimpleValue } from "./values/simple-value.js";

/** Whether two simple values are equal by value: 1 and 1n, 12.90 and 12.9, one instant in two zones, two NaNs. */
export function equalValues(a: unknown, b: unknown): boolean {
  if (a === b || Object.is(a, b)) return true;
  if (a instanceof SimpleValue) return a.equals(b);
  if (b instanceof SimpleValue) return b.equals(a);
  if (typeof a === "bigint") return equalIntegers(a, b);
  if (typeof b === "bigint") return equalIntegers(b, a);
  if (isBytes(a)) return isBytes(b) && equalItems(a, b);
  if (Array.isArray(a)) return Array.isArray(b) && equalItems(a, b);
  if (isDate(a)) return isDate(b) && Object.is(a.getTime(), b.getTime());
  return Object(a) === a && Object(b) === b && equalCustomValues(a as object, b as object);
}

function equalIntegers(a: bigint, b: unknown): boolean {
  return typeof b === "number" && Number.isInteger(b) && BigInt(b) === a;
}

function equalItems(a: ArrayLike<unknown>, b: ArrayLike<unknown>): boolean {
  if (a.length !== b.length) return false;
  for (let index = 0; index < a.length; index++) if (!equalValues(a[index], b[index])) return false;
  return true;
}

/** What a codec made: by its own `equals`, else by its text (its fields may be private) and its fields. */
function equalCustomValues(a: object, b: object): boolean {
  if (Object.getPrototypeOf(a) !== Object.getPrototypeOf(b) || typeof a === "function") return false;
  if ("equals" in a && typeof a.equals === "function") return a.equals(b) === true;
  const keys = Object.keys(a);
  return (
    (!("toString" in a) || String(a) === String(b)) &&
    keys.length === Object.keys(b).length &&
    keys.every((key) => equalValues(Reflect.get(a, key), Reflect.get(b, key)))
  );
}
