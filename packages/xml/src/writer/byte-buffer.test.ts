import { expect, test } from "vitest";
import { ByteBuffer } from "./byte-buffer.js";
import { Markup } from "./markup.js";
import { joinPieces } from "../join-pieces.js";
import { decodePieces } from "./utf-8.js";

const FIRST_PIECE = new ByteBuffer().bytes.length;

test.each([
  ["a byte", "x", (buffer) => buffer.putByte(0x78)],
  ["ASCII", "0123456789", (buffer, text) => buffer.putAscii(text)],
  ["text", "\ufeffé棚😀", (buffer, text) => buffer.putText(text)],
  ["markup", "</größe:棚棚>", (buffer, text) => buffer.putMarkup(new Markup(text))],
])("takes %s at every distance from the end of a piece", (_, text, put) => {
  for (let room = 0; room < 32; room++) {
    const buffer = new ByteBuffer();
    const filling = "-".repeat(FIRST_PIECE - room);
    buffer.putAscii(filling);
    put(buffer, text);
    put(buffer, text);
    const expected = filling + text + text;
    expect(buffer.length).toBe(Buffer.byteLength(expected));
    const pieces = buffer.take();
    expect(decodePieces(pieces)).toBe(expected);
    expect(Buffer.from(joinPieces(pieces)).toString()).toBe(expected);
  }
});

test("leaves what was taken alone, and takes a text longer than any piece", () => {
  const buffer = new ByteBuffer();
  buffer.putMarkup(new Markup("<a"));
  const first = buffer.take();
  expect(buffer.length).toBe(0);
  const long = "棚".repeat(100_000);
  buffer.putMarkup(new Markup("<b"));
  buffer.putText(long);
  expect([first, buffer.take(), buffer.take()].map(decodePieces)).toEqual(["<a", `<b${long}`, ""]);
});
