const WORD_RUN = /(?:(?=\p{ID_Continue})[\p{L}\p{Nl}\p{Mn}\p{Mc}\p{Nd}])+/gu;
/** Most names: one run that is already an identifier. */
const PLAIN_WORD = /^[A-Za-z][A-Za-z\d]*$/;
const IDENTIFIER = /^[\p{ID_Start}_$][\p{ID_Continue}$]*$/u;
// "UBLVersion" starts with the word "UBL"; "IDs" is one word.
const LEADING_WORD = /^(?:\p{Lu}{2,}s(?!\p{Ll})|\p{Lu}+(?!\p{Ll})|\p{Lu})/u;

export function isIdentifier(name: string): boolean {
  return IDENTIFIER.test(name);
}

/** `first-name` is `FirstName`, `CT_Row` is `CTRow`, `SPEC-OBJECT` is `SpecObject`. */
export function pascalCase(name: string): string {
  if (PLAIN_WORD.test(name)) return upperFirst(name);
  return join(partsOf(name).map(upperFirst));
}

/** `first-name` is `firstName`, `UBLVersionID` is `ublVersionID`, `IBAN` is `iban`. */
export function camelCase(name: string): string {
  if (PLAIN_WORD.test(name)) return name.replace(LEADING_WORD, lowerCase);
  const [first = "", ...rest] = partsOf(name);
  return join([first.replace(LEADING_WORD, lowerCase), ...rest.map(upperFirst)]);
}

/** The nearest identifier to a name: `first-name` is `first_name`, `1st` is `_1st`. */
export function escapeName(name: string): string {
  return join([name.replace(/[^\p{ID_Continue}$]/gu, "_")]);
}

export function upperFirst(word: string): string {
  return word.replace(/^\p{Ll}/u, (letter) => keepIfLonger(letter, letter.toUpperCase()));
}

function lowerCase(letters: string): string {
  return keepIfLonger(letters, letters.toLowerCase());
}

/** "ß" would become "SS", and "İ" two characters. */
function keepIfLonger(original: string, changed: string): string {
  return changed.length === original.length ? changed : original;
}

function partsOf(name: string): string[] {
  const parts = name.match(WORD_RUN) ?? [];
  // In a name of capitals only, the separators are all that shows the words.
  return parts.length > 1 && !/\p{Ll}/u.test(name) ? parts.map(lowerCase) : parts;
}

function join(parts: readonly string[]): string {
  const joined = parts.reduce(
    (name, part) => name + (/\d$/.test(name) && /^\d/.test(part) ? "_" : "") + part,
    "",
  );
  return isIdentifier(joined) ? joined : `_${joined}`;
}

/** The form in which names are compared that become file names too. */
export function foldCase(name: string): string {
  return name.toLowerCase();
}
