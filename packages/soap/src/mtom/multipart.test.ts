import { expect, test } from "vitest";
import { parseContentType } from "../http/content-type.js";
import { readMultipart, writeMultipart } from "./multipart.js";
import { contentOf, unpackMultipart } from "./unpack.js";

const bytesOf = (text: string) => Uint8Array.from(text, (character) => character.charCodeAt(0));
const textOf = (bytes: Uint8Array) => String.fromCharCode(...bytes);
const contentsOf = (text: string) => readMultipart(bytesOf(text), "b").map(({ content }) => textOf(content));
const opened = (text: string, type: string) => unpackMultipart(bytesOf(text), parseContentType(type))!;

test.each([
  ["a preamble and an epilogue", "words\r\n--b\r\n\r\none\r\n--b--\r\nmore", ["one"]],
  ["padding after a boundary", "--b \t\r\nA: 1\r\n\r\none\r\n--b\r\n\r\ntwo\r\n--b--", ["one", "two"]],
  ["lines that only start like one", "--b\r\n\r\n--bb\r\nx--b\r\n--b x\r\n--b--", ["--bb\r\nx--b\r\n--b x"]],
  ["LF alone, before which a CR is content", "--b\nA: 1\n\none\r\n--b--\n", ["one\r"]],
  ["line ends at the edges of the content", "--b\r\n\r\n\r\none\r\n\r\n--b--", ["\r\none\r\n"]],
  ["empty parts", "--b\r\n--b\r\nA: 1\r\n\r\n--b\r\nA: 1\r\n\r\n\r\n--b--", ["", "", ""]],
])("reads %s", (_, text, contents) => {
  expect(contentsOf(text)).toEqual(contents);
});

test("unfolds headers and ignores the case of their names", () => {
  const [part] = readMultipart(bytesOf("--b\r\nCONTENT-Type: a/b;\r\n\tc=d\r\nX:y\r\n\r\n\r\n--b--"), "b");
  expect(Object.fromEntries(part!.headers)).toEqual({ "content-type": "a/b;\tc=d", x: "y" });
});

test("reads back every byte that it wrote", () => {
  const part = {
    headers: new Map([["a", "1"]]),
    content: Uint8Array.from({ length: 256 }, (_, byte) => byte),
  };
  expect(readMultipart(writeMultipart([part, part], "b"), "b")).toEqual([part, part]);
});

const TWO_PARTS =
  "--a;b\r\nContent-ID: <data>\r\nContent-Transfer-Encoding: BASE64\r\n\r\nAP\r\n8Q\r\n" +
  '--a;b\r\nContent-ID: <root>\r\nContent-Type: application/xop+xml; Charset="latin1"\r\n\r\n<e/>\r\n--a;b--';

test("finds a root that is not first, and decodes a part in base64", () => {
  const { xml, charset, attached } = opened(
    TWO_PARTS,
    'Multipart/Related; start-info="a; start=\\"x\\""; BOUNDARY="a;b"; start=<root>',
  );
  expect([textOf(xml), charset]).toEqual(["<e/>", "latin1"]);
  expect([...contentOf(attached.parts.get("data"))]).toEqual([0, 255, 16]);
});

test("knows a package without its Content-Type, and leaves an envelope alone", () => {
  expect(textOf(opened("\r\n--b\r\n\r\n<e/>\r\n--b--", "").xml)).toBe("<e/>");
  expect([opened("<e/>", ""), opened("<e/>", "text/xml")]).toEqual([undefined, undefined]);
});

test.each([
  ["--b\r\n\r\none\r\n--b\r\n\r\ntw", "boundary=b", "cut short: no boundary follows part 2"],
  ["<e/>", "boundary=b", 'lacks its boundary "b"'],
  ["<e/>", "", "names no boundary"],
  ["--b--", "boundary=b", "lacks parts"],
  [TWO_PARTS, 'boundary="a;b"; start="<other>"', 'lacks the part "other"'],
  [
    TWO_PARTS.replace("data", "root"),
    'boundary="a;b"',
    'two parts of the message have the Content-ID "root"',
  ],
  [TWO_PARTS.replace("AP", "A?"), 'boundary="a;b"', 'the part "data" is not in base64'],
  [TWO_PARTS.replace("BASE64", "uuencode"), 'boundary="a;b"', 'the transfer encoding "uuencode"'],
])("refuses %j with %j", (text, parameters, message) => {
  expect(() => opened(text, `multipart/related; ${parameters}`)).toThrow(message);
});

test("bounds the number of parts and the length of their headers", () => {
  expect(contentsOf(`${"--b\n".repeat(10_000)}--b--`)).toHaveLength(10_000);
  expect(() => contentsOf(`${"--b\n".repeat(10_001)}--b--`)).toThrow("more than 10000 parts");
  expect(() => contentsOf(`--b\n${"a:1\n".repeat(5000)}\n\n--b--`)).toThrow(
    "more than 16384 bytes of headers",
  );
});
