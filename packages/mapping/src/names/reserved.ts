const KEYWORDS = `abstract any arguments as asserts await bigint boolean break case catch class const continue
  debugger declare default delete do else enum eval export exports extends false finally for function globalThis
  if implements import in infer instanceof interface intrinsic keyof let module never new null number object
  package private protected public readonly require return static string super switch symbol this throw true try
  type typeof undefined unique unknown var void while with yield`;

/** The globals that generated code uses, and `then`, which would make a module look like a promise. */
const GLOBALS = "Infinity NaN Object Partial Promise ReturnType Uint8Array __proto__ then";

/** What a module cannot export under its own name. */
export const RESERVED_EXPORTS: ReadonlySet<string> = new Set(`${KEYWORDS} ${GLOBALS}`.split(/\s+/));

/** The parameters of root functions, which would hide a descriptor of the same name. */
export const ROOT_PARAMETERS: ReadonlySet<string> = new Set(["input", "value", "options"]);

/** What every object has or JSON looks for, and the keys that literals use. */
export const RESERVED_FIELDS: ReadonlySet<string> = new Set(
  `constructor hasOwnProperty isPrototypeOf propertyIsEnumerable toLocaleString toString valueOf toJSON __proto__
  __defineGetter__ __defineSetter__ __lookupGetter__ __lookupSetter__ $type $nil $brand`.split(/\s+/),
);

export function avoiding(reserved: ReadonlySet<string>, name: string): string {
  return reserved.has(name) ? `${name}_` : name;
}

/** The names that `index` exports beside the groups. */
export const ROOT_EXPORTS = [
  "anyRoot",
  "AnyRoot",
  "AnyRootInit",
  "parseAnyRoot",
  "serializeAnyRoot",
] as const;
