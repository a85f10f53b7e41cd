import { expect, test } from "vitest";
import { createEncoder, decodeText } from "../index.js";
import { record, refusal } from "../testing/recorder.js";

const declared = (label: string, bytes: string) =>
  Buffer.from(`<?xml version="1.0" encoding="${label}"?>\n<a>${bytes}</a>`, "latin1");
const utf16 = (text: string) => Buffer.from(text, "utf16le");

test.each([
  ["é😀\ufffd", Buffer.from("\ufeff<a>é😀\ufffd</a>")],
  ["é😀", utf16("\ufeff<a>é😀</a>")],
  ["é😀", utf16("\ufeff<a>é😀</a>").swap16()],
  ["é", utf16('<?xml version="1.0" encoding="utf-16"?><a>é</a>')],
  ["é", utf16("<a>é</a>").swap16()],
  ["€é", declared("Windows-1252", "\x80\xe9")],
  ["\x80é", declared("iso-8859-1", "\x80\xe9")],
  ["\x80ğ", declared("ISO-8859-9", "\x80\xf0")],
  ["Șț€\xa0ÿ", declared("iso-8859-16", "\xaa\xfe\xa4\xa0\xff")],
  ["\x80é", declared("latin-1", "\x80\xe9")],
  ["é", utf16('<?xml version="1.0" encoding="utf16"?><a>é</a>')],
  ["Я", declared("windows-1251", "\xdf")],
  ["あ", declared("Shift_JIS", "\x82\xa0")],
  ["中", declared("GB2312", "\xd6\xd0")],
  ["€䴙𠀀", declared("GBK", "\xa2\xe3\xfe\x9e\x95\x32\x82\x36")],
  ["갂똠가힣a€®", declared("ks_c_5601-1987", "\x81\x41\x8c\x63\xb0\xa1\xc6\x52a\xa2\xe6\xa2\xe7")],
  ["中", declared("Big5", "\xa4\xa4")],
  ["あ\x7f", declared("Shift_JIS", "\x82\xa0\x7f")],
  ["А\x7f", declared("IBM866", "\x80\x7f")],
  ["╝╬", declared("KOI8-U", "\xae\xbe")],
  ["ўЎ", declared("KOI8-RU", "\xae\xbe")],
  ["\u05ba", declared("windows-1255", "\xca")],
  ["Ä\uf8ff", declared("macintosh", "\x80\xf0")],
])("decodes %s, whole and byte by byte (%#)", (text, bytes) => {
  for (const options of [{}, { chunks: [1] }]) {
    expect(record(bytes, { ...options, ignoresWhitespace: true })).toEqual(["<a>", text, "</>"]);
  }
});

test.each([
  [declared("UTF-8", "\xef\xbf\xbd\xe9"), "2:5 the byte 0xE9 is not valid UTF-8"],
  [declared("US-ASCII", "\xe9"), "2:4 the byte 0xE9 is not valid US-ASCII"],
  [declared("windows-1252", "\x81"), "2:4 the byte 0x81"],
  [declared("Shift_JIS", "\x82"), "2:4 the bytes here are not valid Shift_JIS"],
  [declared("EUC-KR", "\xb0\xa1\x81"), "2:5 the byte 0x81 is not valid EUC-KR"],
  [declared("EUC-KR", "\xc9\xa1"), "2:4 the byte 0xC9"],
  [declared("Big5", "\xa4\xa4\x81\x40"), "2:5 the bytes here are not valid Big5"],
  [declared("EUC-JP", "\x82a"), "2:4 the bytes here are not valid EUC-JP"],
  [declared("windows-1253", "\xaa"), "2:4 the byte 0xAA"],
  [declared("UTF-16", ""), '1:1 the document declares "UTF-16" but is not'],
  [declared("no-such", ""), '1:1 the encoding "no-such" is not supported'],
  [Buffer.from("<a/>\xe2\x82", "latin1"), "1:5 the byte 0xE2"],
])("refuses bytes that are not the encoding (%#)", (bytes, expected) => {
  for (const read of [() => record(bytes), () => record(bytes, { chunks: [1] }), () => decodeText(bytes)]) {
    expect(refusal(read)).toContain(`encoding ${expected}`);
  }
});

test("reads Big5's Hong Kong supplement rightly or not at all", () => {
  const read = () => expect(decodeText(Uint8Array.of(0x88, 0x59), "Big5-HKSCS")).toBe("À");
  expect(refusal(read)).toMatch(/^(accepted|encoding 1:1)/);
});

test("writes no byte that readers take differently, and a name that a declaration can hold", () => {
  expect([..."ї╝ў"].map((each) => createEncoder("KOI8-U").canEncode?.(each.charCodeAt(0)))).toEqual([
    true,
    false,
    false,
  ]);
  expect(["866", " latin1 ", "ISO_8859-1:1987"].map((label) => createEncoder(label).name)).toEqual([
    "ibm866",
    "latin1",
    "ISO_8859-1",
  ]);
});

test("a large input reads alike from bytes and from a string", () => {
  const xml = `<a>${"<b c='棚'>é😀</b>\r\n".repeat(9000)}${"x>".repeat(90_000)}</a>`;
  expect(record(Buffer.from(xml), { positions: true })).toEqual(record(xml, { positions: true }));
});

test("the encoding option overrides the declaration", () => {
  expect(record(declared("UTF-8", "\xe9"), { encoding: "latin1" })).toContain("é");
});

test("decodeText reads files that are not XML, without their byte order mark", () => {
  expect(decodeText(utf16("\ufeff--option é"))).toBe("--option é");
});
