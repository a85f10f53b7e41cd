// The most used functions of the standard library, and casts.
import { XSD_NAMESPACE } from "@xsdbind/xml";
import fontoxpath from "fontoxpath";
import type { LightNode } from "../light-node.js";
import { isStandardFunction } from "../schema-aware.js";
import { childOf, textOf } from "../syntax-tree.js";
import {
  type Atomic,
  isNumeric,
  numberOf,
  readBoolean,
  readDecimal,
  readDouble,
  readInteger,
  readMoment,
  stringOf,
} from "./atomic.js";
import { decline } from "./decline.js";
import { kindOf, resultOf, toNumeric } from "./operators.js";
import { compileContextItem } from "./paths.js";
import {
  asReadNodes,
  asTest,
  asValues,
  booleanTerm,
  mapping,
  NONE,
  optional,
  type Run,
  type StaticScope,
  type Term,
  type Values,
  valuesTerm,
} from "./term.js";

const OF_VALUES: Readonly<Record<string, (values: Values) => Values>> = {
  data: (values) => values,
  "distinct-values": distinctValues,
  sum(values) {
    const terms = values.map(toNumeric);
    const total = terms.reduce((sum, { value }) => sum + value, 0);
    return [resultOf(total, terms, false)];
  },
  min: (values) => extremeOf(values, Math.min),
  max: (values) => extremeOf(values, Math.max),
  abs: mapping((atomic) => (isNumeric(atomic) ? numberOf(atomic.kind, Math.abs(atomic.value)) : decline())),
  number: (values) => [toDouble(optional(values) ?? decline())],
  "string-length": (values) => [numberOf("integer", lengthOf(textIn(values)))],
  "normalize-space": (values) => [stringOf(textIn(values).trim().replace(/\s+/g, " "))],
  "upper-case": (values) => [stringOf(textIn(values).toUpperCase())],
  "lower-case": (values) => [stringOf(textIn(values).toLowerCase())],
};

const OF_TWO_TEXTS: Readonly<Record<string, (text: string, part: string) => boolean>> = {
  contains: (text, part) => text.includes(part),
  "starts-with": (text, part) => text.startsWith(part),
  "ends-with": (text, part) => text.endsWith(part),
  // The call alone goes to fontoxpath, which knows the dialect.
  matches(text, pattern) {
    try {
      return fontoxpath.evaluateXPathToBoolean("matches($text, $pattern)", null, null, { text, pattern });
    } catch {
      return decline();
    }
  },
};

const CASTS: Readonly<Record<string, (atomic: Atomic) => Atomic>> = {
  string: (atomic) => stringOf(spell(atomic)),
  boolean: (atomic) => (atomic.kind === "boolean" ? atomic : readBoolean(spell(atomic))),
  integer: (atomic) => readInteger(spell(atomic)),
  int(atomic) {
    const integer = readInteger(spell(atomic));
    return Math.abs(integer.value) < 2 ** 31 ? integer : decline();
  },
  decimal: (atomic) => (atomic.kind === "decimal" ? atomic : readDecimal(spell(atomic))),
  double: toDouble,
  float: toDouble,
  date: (atomic) => (atomic.kind.endsWith("date") ? atomic : readMoment("date", spell(atomic))),
  dateTime: (atomic) => (atomic.kind.endsWith("dateTime") ? atomic : readMoment("dateTime", spell(atomic))),
};

export function compileCall(call: LightNode, scope: StaticScope): Term {
  const { compilation } = scope;
  const name = childOf(call, "functionName");
  const local = textOf(name);
  const [first, second, third] = (childOf(call, "arguments")?.childNodes ?? []).map((each) =>
    compilation.compile(each, scope),
  );
  if (!isStandardFunction(name, compilation.resolve))
    return first && !second ? compileCast(name, first, true, scope) : decline();
  if (!first) {
    if (local === "string") return compileString(compileContextItem(scope), scope);
    const value = local === "true";
    return value || local === "false" ? booleanTerm(() => value) : decline();
  }
  if (!second) return compileUnaryCall(local, first, scope);
  const holds = third ? decline() : entryOf(OF_TWO_TEXTS, local);
  const [text, part] = [asValues(first, scope), asValues(second, scope)];
  return booleanTerm((context) => holds(textIn(text(context)), textIn(part(context))));
}

export function compileCast(
  type: LightNode | undefined,
  term: Term,
  takesNone: boolean,
  scope: StaticScope,
): Term {
  const namespace = scope.compilation.resolve(type?.getAttribute("prefix") || decline());
  const cast = mapping(namespace === XSD_NAMESPACE ? entryOf(CASTS, textOf(type)) : decline());
  const run = asValues(term, scope);
  return valuesTerm((context) => {
    const values = run(context);
    return takesNone || values.length > 0 ? cast(values) : decline();
  });
}

function compileUnaryCall(local: string, term: Term, scope: StaticScope): Term {
  if (local === "string") return compileString(term, scope);
  if (local === "boolean" || local === "not") {
    const [test, wanted] = [asTest(term), local === "boolean"];
    return booleanTerm((context) => test(context) === wanted);
  }
  if (local === "count" || local === "exists" || local === "empty") {
    const items: Run<readonly unknown[]> = term.kind === "nodes" ? term.run : asValues(term, scope);
    if (local === "count") return valuesTerm((context) => [numberOf("integer", items(context).length)]);
    const wanted = local === "exists";
    return booleanTerm((context) => items(context).length > 0 === wanted);
  }
  // The rounding of a sum depends on the order of its terms.
  if (local === "sum") scope.compilation.needsOrder = true;
  const [apply, run] = [entryOf(OF_VALUES, local), asValues(term, scope)];
  return valuesTerm((context) => apply(run(context)));
}

function compileString(term: Term, scope: StaticScope): Term {
  if (term.kind === "nodes") {
    const run = asReadNodes(term, scope.compilation);
    return valuesTerm((context) => [stringOf(optional(run(context))?.stringValue() ?? "")]);
  }
  const run = asValues(term, scope);
  return valuesTerm((context) => [stringOf(spell(optional(run(context)) ?? stringOf("")))]);
}

function entryOf<Entry>(table: Readonly<Record<string, Entry>>, name: string): Entry {
  return (Object.hasOwn(table, name) ? table[name] : undefined) ?? decline();
}

/** An argument of the type `xs:string?`. */
function textIn(values: Values): string {
  const value = optional(values)?.value ?? "";
  return typeof value === "string" ? value : decline();
}

function spell({ kind, value }: Atomic): string {
  return typeof value === "string" || kind === "integer" ? String(value) : decline();
}

function toDouble(atomic: Atomic): Atomic {
  return isNumeric(atomic) ? numberOf("double", atomic.value) : readDouble(spell(atomic));
}

function lengthOf(text: string): number {
  return /[\ud800-\udbff]/.test(text) ? [...text].length : text.length;
}

function distinctValues(values: Values): Values {
  const kind = values[0]?.kind;
  const seen = new Set<unknown>();
  return values.filter((each) => (each.kind === kind ? seen.size < seen.add(each.value).size : decline()));
}

function extremeOf(values: Values, choose: (a: number, b: number) => number): Values {
  const numbers = values.map(toNumeric);
  const kind = kindOf(numbers);
  if (numbers.some((each) => each.kind !== kind)) decline();
  if (numbers.length === 0) return NONE;
  const extreme = numbers.map(({ value }) => value).reduce((a, b) => choose(a, b));
  return [numberOf(kind, extreme)];
}
