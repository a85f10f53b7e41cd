import { describe, expect, it } from "vitest";
import { parseDom, parseKeepingDom, serializeDom } from "xsdbind/dom";
import * as runtime from "xsdbind/runtime";
import { OrderBook, ordersElement as root } from "./fixtures/orders/index.js";

const XML = '<orders xmlns="urn:example:orders"/>';
const book = new OrderBook({});
const readers = {
  parse: (options) => runtime.parse(root, XML, options),
  validate: (options) => runtime.validate(root, XML, options),
  parseAsync: (options) => runtime.parseAsync(root, XML, options),
  readRecords: (options) => runtime.readRecords(root, "order", XML, options),
  createDocument: (options) => runtime.createDocument(root, undefined, options),
  unpack: (options) => runtime.unpack(root, runtime.pack(root, book), options),
  parseDom: (options) => parseDom(root, serializeDom(root, book), options),
  parseKeepingDom: (options) => parseKeepingDom(root, XML, options),
};
const writers = {
  serialize: (options) => runtime.serialize(root, book, options),
  serializeToBytes: (options) => runtime.serializeToBytes(root, book, options),
  writeRecords: (options) => runtime.writeRecords(root, "order", book, [], options),
  serializeDom: (options) => serializeDom(root, book, options),
};
const others = {
  pack: (options) => runtime.pack(root, book, options),
  toJson: (options) => runtime.toJson(root, book, options),
  fromJson: (options) => runtime.fromJson(root, {}, options),
  toBinary: (options) => runtime.toBinary(root, book, options),
  fromBinary: (options) => runtime.fromBinary(root, runtime.toBinary(root, book), options),
};
const refusalOf = async (call, options) => {
  const error = await (async () => call(options))().then(undefined, (thrown) => thrown);
  expect(error).toBeInstanceOf(TypeError);
  return error.message;
};

describe("a wrong value of an option", () => {
  it.each(Object.entries(readers))("is refused by %s, which names the right ones", async (_, call) => {
    expect(await refusalOf(call, { unknown: "strict" })).toBe(
      'found the string "strict" as the option "unknown", expected "error", "skip" or "keep"',
    );
    expect(await refusalOf(call, { comments: true })).toContain('expected "skip" or "keep"');
    expect(await refusalOf(call, { validate: "false" })).toContain("expected true or false");
  });

  it.each(Object.entries(writers))("is refused by %s", async (_, call) => {
    expect(await refusalOf(call, { omitDefaults: "yes" })).toContain(
      '"omitDefaults", expected true or false',
    );
    expect(await refusalOf(call, { prefixes: ["a"] })).toContain('"prefixes"');
  });

  it.each(Object.entries({ ...readers, ...writers, ...others }))(
    "is refused in the limits of %s",
    async (_, call) => {
      for (const depth of [NaN, -1, "5"])
        expect(await refusalOf(call, { limits: { depth } })).toContain("limits.depth");
      expect(await refusalOf(call, { onIssue: [] })).toContain("expected a function");
      await call({ colour: "red", limits: { height: "tall", depth: undefined }, validate: null });
    },
  );
});
