// Candidates for the value of an atomic type. They aim at its facets, and the type itself sifts them.
import {
  addScaled,
  parseScaled,
  printScaled,
  roundScaled,
  rulesOf,
  type SimpleType,
  trimScaled,
  twoDigits,
} from "@xsdbind/datatypes";
import { XSD_NAMESPACE } from "@xsdbind/xml";

type Facets = ReturnType<typeof rulesOf>["facets"];

const LANGUAGES = ["en", "de", "fr", "es", "en-GB", "pt-BR"];
const LONGEST = 10_000_000;

/** `name` is that of the element or attribute. Each `turn`, from 0, gives other texts if the type has enough. */
export function* readableTexts(type: SimpleType, name: string, turn: number): Iterable<string> {
  const { facets, space } = rulesOf(type);
  const suffix = turn === 0 ? "" : String(turn + 1);
  switch (space.family) {
    case "boolean":
      return yield* turn % 2 === 0 ? ["true", "1"] : ["false", "0"];
    case "decimal":
    case "float":
    case "double":
      return yield* numbers(facets, turn, !isBuiltOn(type, "integer"), space.family === "decimal");
    case "hexBinary":
    case "base64Binary": {
      const bytes = fitted(`data${suffix}`, suffix, facets);
      if (space.family === "base64Binary") return yield btoa(bytes);
      return yield bytes.replace(/./g, (byte) => byte.charCodeAt(0).toString(16).toUpperCase());
    }
    case "anyURI":
      yield fitted(`https://example.com/${encodeURIComponent(name)}${suffix}`, suffix, {
        ...facets,
        maxLength: Infinity,
      });
      return yield fitted(name + suffix, suffix, facets);
    case "string":
    case "QName":
    case "NOTATION":
      if (isBuiltOn(type, "language")) yield LANGUAGES[turn % LANGUAGES.length]!;
      yield fitted(name + suffix, suffix, facets);
      return yield fitted(`x${lettersOf(turn)}`, lettersOf(turn), facets);
    default:
      return yield* times(space.family, facets, turn);
  }
}

function isBuiltOn(type: SimpleType | undefined, name: string): boolean {
  return !!type && ((type.name === name && type.namespace === XSD_NAMESPACE) || isBuiltOn(type.base, name));
}

/** Lengthens or cuts a text, and keeps the end that tells it from others. */
function fitted(text: string, end: string, { minLength, maxLength }: Facets): string {
  if (text.length < minLength) return text.padEnd(Math.min(minLength, LONGEST), "x");
  if (text.length <= maxLength) return text;
  return (text.slice(0, Math.max(0, maxLength - end.length)) + end).slice(-maxLength || Infinity);
}

function lettersOf(turn: number): string {
  return turn.toString(26).replace(/./g, (digit) => String.fromCharCode(97 + parseInt(digit, 26)));
}

function* numbers(facets: Facets, turn: number, hasFraction: boolean, isExact: boolean): Iterable<string> {
  if (hasFraction) yield `${turn + 1}.5`;
  yield String(turn + 1);
  const limits = facets.bounds.map(({ limit }) => Number(limit));
  // The bounds of the built-in types are far away, and make poor examples.
  const bounds = facets.bounds.toSorted((a, b) => Math.abs(Number(a.limit)) - Math.abs(Number(b.limit)));
  for (const { limit, side, isInclusive } of bounds) {
    const steps = side * (turn + (isInclusive ? 0 : 1));
    if (!isExact) {
      yield String(Number(limit) + steps);
      continue;
    }
    const start = parseScaled(String(limit));
    for (let scale = 0; scale <= (hasFraction ? start.scale + 3 : 0); scale++) {
      const rounded = roundScaled(start, scale, side > 0 ? "floor" : "ceil");
      for (const units of [steps, steps + side])
        yield printScaled(trimScaled(addScaled(rounded, { units: BigInt(units), scale })));
    }
  }
  if (!isExact && limits.length > 0) {
    const [first = 0, second = 2 * first] = limits;
    yield* [first + (second - first) / (turn + 2), first / 2, first].map(String);
  }
  yield* [String(turn), String(-turn)];
}

function* times(family: string, { bounds }: Facets, turn: number): Iterable<string> {
  const moment = new Date(Date.UTC(2025, 0, 15 + turn, 9, 30 + turn)).toISOString();
  const [year, month, day] = [2025 + turn, twoDigits(1 + (turn % 12)), twoDigits(1 + ((14 + turn) % 28))];
  const typical: Readonly<Record<string, readonly string[]>> = {
    dateTime: [`${moment.slice(0, 19)}Z`, moment],
    date: [moment.slice(0, 10)],
    time: [moment.slice(11, 19), moment.slice(11, 23)],
    gYearMonth: [`${2025 + Math.floor(turn / 12)}-${month}`],
    gYear: [String(year)],
    gMonthDay: [`--${month}-${day}`],
    gMonth: [`--${month}`],
    gDay: [`---${day}`],
    duration: ["P#D", "P#M", "P#Y", "PT#H", "PT#M", "PT#S", "-P#D"].map((form) =>
      form.replace("#", `${turn + 1}`),
    ),
  };
  const nearBounds = bounds.flatMap(({ limit, side }) => neighboursOf(String(limit), side * turn, side));
  for (const text of [...(typical[family] ?? []), ...nearBounds]) {
    const local = text.replace(/(?:Z|[+-]\d\d:\d\d)$/, "");
    yield* family === "duration" ? [text] : [text, local, `${local}Z`, `${local}+01:00`];
  }
}

/** A date, time or duration with one of its numbers moved, the last one first. */
function neighboursOf(text: string, distance: number, side: number): string[] {
  const moved = [...text.matchAll(/\d+/g)].toReversed().flatMap(({ 0: digits, index }) =>
    [distance, distance + side, -distance - side].map((step) => {
      const number = String(Number(digits) + step).padStart(digits.length, "0");
      return text.slice(0, index) + number + text.slice(index + digits.length);
    }),
  );
  // Between two whole seconds or days, only a smaller unit has room.
  return [...moved, text.replace(/(:\d\d:\d\d|\d(?=S))/, "$1.5"), `${text}T1H`, `${text}1D`];
}
