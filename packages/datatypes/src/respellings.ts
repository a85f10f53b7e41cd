/** Longer texts are no slip of the kinds below, and this bounds the work of the patterns. */
const MAX_LENGTH = 60;

/** What a boolean, number or date in an everyday spelling may stand for, as far as a type accepts it. */
export function respellings(text: string, accepts: (text: string) => unknown): string[] {
  if (text.length > MAX_LENGTH) return [];
  const guesses = [
    text.replace(/^(true|yes|y|on)$/i, "true").replace(/^(false|no|n|off)$/i, "false"),
    ...numbers(text),
    ...dates(text),
  ];
  return [...new Set(guesses)].filter((guess) => guess !== text && accepts(guess));
}

/** "1,234" has two readings, and both are given. */
function numbers(text: string): string[] {
  const grouped = /^([+-]?[1-9]\d{0,2}([.,'’\s])\d{3}(?:\2\d{3})*)(?:(?!\2)[.,](\d+))?$/.exec(text);
  const [, whole, , fraction] = grouped ?? [];
  return [
    text.replace(/^([+-]?\d*),(\d+(?:e[+-]?\d+)?)$/i, "$1.$2"),
    whole ? whole.replace(/[^\d+-]/g, "") + (fraction ? `.${fraction}` : "") : text,
  ];
}

/** With points the day comes first; with slashes or hyphens, either the day or the month. */
function dates(text: string): string[] {
  if (!/\d{4}|:/.test(text)) return [];
  const padded = text.replace(/(?<!\d|:\d\d\.)\d(?!\d)/g, "0$&");
  const timed = padded.replace(/ (?=\d\d:)/, "T").replace(/(^|T)\d\d:\d\d(?![:\d])/, "$&:00");
  return [
    timed.replace(/^(\d{4})[./]?(\d\d)[./]?(\d\d)(?=T|$)/, "$1-$2-$3"),
    timed.replace(/^(\d\d)[./-](\d\d)[./-](\d{4})/, "$3-$2-$1"),
    timed.replace(/^(\d\d)[/-](\d\d)[/-](\d{4})/, "$3-$1-$2"),
  ];
}
