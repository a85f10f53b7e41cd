const identifier = /^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u;
const plainAscii = /^[ !#-[\]-~]*$/;

/** What would end a line, be lost in UTF-8, or be hidden from a reviewer. */
const invisible = /[\p{Cc}\p{Cf}\p{Cs}\p{Zl}\p{Zp}]/gu;
const escapeOrInvisible = /\\\\|\\?([\p{Cc}\p{Cf}\p{Cs}\p{Zl}\p{Zp}])/gu;

function escapeUnits(character: string): string {
  return character
    .split("")
    .map((unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`)
    .join("");
}

/** A string literal that holds any text. */
export function stringLiteral(text: string): string {
  if (plainAscii.test(text)) return `"${text}"`;
  return JSON.stringify(text).replace(invisible, escapeUnits);
}

/** The key of an own property in an object, a class or a type. */
export function propertyKey(name: string): string {
  // Unless computed, the first sets an object's prototype and the second cannot name a class's field.
  if (name === "__proto__" || name === "constructor") return `["${name}"]`;
  return identifier.test(name) ? name : stringLiteral(name);
}

/** `.name`, or `["a-b"]` where the name is no identifier. */
export function memberAccess(name: string): string {
  return identifier.test(name) ? `.${name}` : `[${stringLiteral(name)}]`;
}

/** A literal that matches what `regExp` matches. */
export function regExpLiteral(regExp: RegExp): string {
  const byCodePoint = /[uv]/.test(regExp.flags);
  const source = regExp.source.replace(escapeOrInvisible, (match, character: string | undefined) => {
    if (character === undefined) return match;
    return byCodePoint ? `\\u{${character.codePointAt(0)?.toString(16)}}` : escapeUnits(character);
  });
  return `/${source}/${regExp.flags}`;
}
