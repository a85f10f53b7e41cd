import { expect, it } from "vitest";
import { typeCheck } from "../../../tests/testing/type-check.js";

const START = `/// <reference lib="dom" />
  /// <reference lib="dom.iterable" />
  import type { SoapBinding, SoapOperation } from "xsdbind/soap";
  import { createClient, createHandler, decodeResponse, encodeRequest } from "xsdbind/soap";
  import type { Decimal } from "xsdbind/runtime";
  import { receiptElement, shopBinding } from "./index.js";
  const shop = createClient(shopBinding);
  const order = { sku: "tea", quantity: 1 };
  const { reserve } = shopBinding.operations;
  declare const bare: SoapBinding<{ ping: SoapOperation<{}>; note: SoapOperation<{ input: typeof receiptElement }> }>;
`;

const RIGHT = `
  const amount: Decimal = (await shop.total({ line: [{ ...order, price: "0.10" }] })).amount;
  const receipt: string | undefined = (await shop.reserve.withResponse(order)).headers.receipt;
  createClient(shopBinding, { fetch, headers: { session: { user: "ada" } } });
  const nothing: void = await createClient(bare).ping();
  await createClient(bare).note("a", { signal: AbortSignal.timeout(1) });
  const error: unknown = undefined;
  if (shop.reserve.isFault(error))
    for (const { kind, value } of error.detail) kind === "OutOfStock" ? value.available.toFixed() : value.text;
  createHandler(shopBinding, { total: async ({ line }) => ({ amount: line[0]!.price.text }) });
  createHandler(bare, { ping() {}, async note(text) { text.trim(); } });
  const left: number = decodeResponse(reserve, encodeRequest(reserve, order)).body.left;
`;

const WRONG = {
  "shop.refund(order)": "'refund' does not exist",
  "shop.reserve()": "Expected 1-2 arguments",
  'shop.reserve({ sku: "tea" })': "'quantity' is missing",
  "shop.reserve({ ...order, sku: 1 })": "'number' is not assignable to type 'string'",
  'shop.reserve({ ...order, colour: "red" })': "'colour' does not exist",
  'shop.total({ line: [] }, { headers: { session: { user: "" } } })': "'session' does not exist",
  "createClient(shopBinding, { headers: { session: { user: 1 } } })": "'number' is not assignable",
  "createClient(bare).ping({ a: 1 })": "'number' is not assignable",
  "createClient(bare).note()": "Expected 1-2 arguments",
  'encodeRequest(reserve, { sku: "tea" })': "'quantity' is missing",
  "createHandler(shopBinding, { refund() {} })": "'refund' does not exist",
  "createHandler(shopBinding, { reserve: () => ({}) })": "not assignable",
  'createHandler(shopBinding, { reserve(_, { fault }) { throw fault({ reason: "", detail: [{ kind: "Lost", value: { available: 1 } }] }); } })':
    '"Lost"',
  "createHandler(shopBinding, { reserve(_, { responseHeaders }) { responseHeaders.receipt = 1; throw 0; } })":
    "'1' is not assignable",
};

it("takes literals, and makes a wrong argument or an unknown operation a compile error", async () => {
  const snippets = Object.fromEntries([RIGHT, ...Object.keys(WRONG)].map((code) => [code, START + code]));
  const expected = Object.entries(WRONG).map(([code, message]) => [code, [expect.stringContaining(message)]]);
  expect(await typeCheck(["examples/soap-shop/shop.wsdl"], snippets)).toEqual({
    [RIGHT]: [],
    ...Object.fromEntries(expected),
  });
});
