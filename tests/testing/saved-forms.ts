// The ways in which editors and other programs save a text.

export interface SavedForm {
  readonly name: string;
  /** Letters beyond ASCII that the form can hold. */
  readonly word: string;
  readonly isLegacy?: boolean;
  save(text: string): Uint8Array;
}

const utf16 = (text: string) => Buffer.from(text, "utf16le");
const declaring = (text: string, label: string) => text.replace('encoding="UTF-8"', `encoding="${label}"`);

export function inUtf8(name: string, change: (text: string) => string): SavedForm {
  return { name, word: "éЯ中", save: (text) => Buffer.from(change(text)) };
}

function legacy(label: string, word: string, bytes: string): SavedForm {
  const save = (text: string) => Buffer.from(declaring(text, label).replaceAll(word, bytes), "latin1");
  return { name: label, word, isLegacy: true, save };
}

export const savedForms: readonly SavedForm[] = [
  inUtf8("UTF-8 with a mark", (text) => `\ufeff${declaring(text, "utf-8")}`),
  inUtf8("CRLF", (text) => text.replaceAll("\n", "\r\n")),
  inUtf8("CR", (text) => text.replaceAll("\n", "\r")),
  { name: "UTF-16LE", word: "éЯ中", save: (text) => utf16(`\ufeff${declaring(text, "UTF-16")}`) },
  { name: "UTF-16BE", word: "éЯ中", save: (text) => utf16(`\ufeff${declaring(text, "utf-16")}`).swap16() },
  {
    name: "UTF-16BE without a mark",
    word: "éЯ中",
    save: (text) => utf16(declaring(text, "UTF-16be")).swap16(),
  },
  legacy("ISO-8859-1", "é", "\xe9"),
  legacy("iso-8859-2", "ł", "\xb3"),
  legacy("Iso-8859-5", "Я", "\xcf"),
  legacy("ISO-8859-7", "λ", "\xeb"),
  legacy("ISO-8859-15", "œ", "\xbd"),
  legacy("ISO-8859-16", "ș", "\xba"),
  legacy("windows-1250", "ť", "\x9d"),
  legacy("WINDOWS-1251", "Я", "\xdf"),
  legacy("Windows-1252", "œ", "\x9c"),
  legacy("gb2312", "中", "\xd6\xd0"),
  legacy("GBK", "丂", "\x81\x40"),
  // The second byte is that of a backslash.
  legacy("shift_jis", "表", "\x95\x5c"),
];

const ASIDE = "<!-- <x> & --><?note a?>";
/** Changes the text of each element that has nothing else. */
const inValues = (change: (value: string) => string) => (text: string) =>
  text.replace(/(?<=<[^/?][^<>]*[^/]>)[^<>\s][^<>]*(?=<\/)/g, change);

/** For files whose own prefix is `p`. */
export const markupForms: readonly SavedForm[] = [
  inUtf8("no declaration", (text) => text.replace(/^<\?xml.*\n/, "")),
  inUtf8("XML 1.1", (text) => text.replace('"1.0"', '"1.1"').replace(/(?<=\n.*)\n/g, "\x85")),
  inUtf8(
    "CDATA",
    inValues((value) => `${value[0]}<![CDATA[${value.slice(1)}]]>`),
  ),
  inUtf8("comments and instructions between tags", (text) => text.replaceAll(">", `>${ASIDE}`)),
  inUtf8(
    "comments and instructions in values",
    inValues((value) => [...value].join(ASIDE)),
  ),
  inUtf8("another prefix", (text) => text.replace(/\bp:/g, "é.1:").replace("xmlns:p", "xmlns:é.1")),
  inUtf8("no prefix", (text) => text.replace(/\bp:/g, "").replace("xmlns:p", "xmlns")),
  inUtf8("character references", (text) => text.replaceAll("中", "&#x4E2D;")),
  inUtf8("an internal entity", (text) =>
    text.replaceAll("中", "&e;").replace("\n", '\n<!DOCTYPE x [<!ENTITY e "中">]>'),
  ),
];
