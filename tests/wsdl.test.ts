import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { loadSchema } from "xsdbind";
import { AnyElement, sample } from "xsdbind/runtime";
import { decodeRequest, decodeResponse, encodeRequest } from "xsdbind/soap";
import {
  inline,
  message,
  service,
  SHOP,
  types,
  wrapper,
  wsdl,
} from "../packages/frontend/src/testing/wsdl.js";
import { bind, generateFolder } from "./testing/bind.js";
import { typeCheck } from "./testing/type-check.js";

const FILES = { "shop.wsdl": SHOP };
const load = (text, options = {}) => loadSchema("shop", { sources: { shop: text }, ...options });
const envelope = (body) =>
  `<s:Envelope xmlns:s="http://schemas.xmlsoap.org/soap/envelope/"><s:Body>${body}</s:Body></s:Envelope>`;

function expectRoundTrips({ soapBindings }) {
  const operations = soapBindings.flatMap((binding) => Object.values(binding.operations));
  expect(operations).toHaveLength(7);
  for (const operation of operations) {
    const body = sample(operation.input);
    expect(decodeRequest(operation, encodeRequest(operation, body)).body).toEqual(body);
  }
}

describe("the bindings of a WSDL", () => {
  it("are plain data that refers to the descriptors", async () => {
    const shop = await bind(FILES);
    expect(shop.soapBindings).toEqual([shop.shopBinding, shop.shop12Binding, shop.tillBinding]);
    expect(shop.shopBinding).toMatchObject({
      name: "Shop",
      soapVersion: "1.1",
      address: "http://shop.invalid/",
    });
    const { total, pay, compare } = shop.shopBinding.operations;
    expect(total.inputHeaders.sessionHeader).toBe(shop.sessionElement);
    expect(total.faults.OutOfStock).toBe(shop.outOfStockElement);
    expect(pay).toMatchObject({ name: "Pay", oneWay: true });
    expect(compare.input).toBe(shop.CompareRequestSchema);
    expect(() => shop.parseAnyRoot('<add xmlns="urn:till"/>')).toThrow(/add/);
  });

  it.for([{}, { filePerType: true }, { prune: true, rootElement: ["pay"] }])(
    "work with %o",
    async (options) => {
      expectRoundTrips(await bind(FILES, options));
    },
  );

  it("work from loadSchema", async () => {
    expectRoundTrips(await load(SHOP));
  });

  it("type the messages, and carry the documentation", async () => {
    const start = `import { encodeRequest } from "xsdbind/soap"; import { shopBinding, tillBinding } from "./index.js";
      const { total, compare } = shopBinding.operations;`;
    const errors = await typeCheck(FILES, {
      right: `${start} encodeRequest(total, { price: ["1"] }, { headers: { sessionHeader: { user: "ada" } } });
        encodeRequest(compare, { total: { price: ["1"] }, pay: {} }); encodeRequest(tillBinding.operations.add, { a: 1, b: 2 });`,
      argument: `${start} encodeRequest(tillBinding.operations.add, { a: 1 });`,
      operation: `${start} shopBinding.operations.refund;`,
    });
    expect(errors).toEqual({
      right: [],
      argument: [expect.any(String)],
      operation: [expect.stringContaining("refund")],
    });
    const declarations = readFileSync(
      join(await generateFolder(FILES, { target: "js" }), "soap-bindings.d.ts"),
      "utf8",
    );
    expect(declarations).toMatch(/Adds up an order\. \*\/\s+total:/);
  });

  it("give each operation a key that an object can have", async () => {
    const names = ["GetPrice", "getPrice", "then", "constructor", "__proto__", "get-stock.v2"];
    const shop = await bind({
      shop: wsdl(
        message("in") +
          service(
            names.map((name) => ({ name, input: "in" })),
            "rpc",
          ),
      ),
    });
    const keys = Object.entries(shop.shopBinding.operations).map(([key, { name }]) => `${name} ${key}`);
    expect(keys).toEqual([
      "GetPrice getPrice2",
      "getPrice getPrice",
      "then then_",
      "constructor constructor_",
      "__proto__ proto",
      "get-stock.v2 getStockV2",
    ]);
  });

  it("name a fault after its element, unless that is only the part that Axis calls fault", async () => {
    const abstract = '<fault name="Busy" message="t:busy"/><fault name="Denied" message="t:denied"/>';
    const messages = message("in") + message("busy", "retry:xs:int") + message("denied", "fault:xs:string");
    const shop = await load(wsdl(messages + service([{ name: "get", input: "in", abstract }], "rpc")));
    expect(Object.keys(shop.shopBinding.operations.get.faults)).toEqual(["retry", "Denied"]);
  });

  it("take no name from the schemas", async () => {
    const own = types(
      `${wrapper("add", '<xs:element name="own" type="xs:int"/>')}<xs:element name="soapBindings" type="xs:int"/>`,
    );
    const shop = await load(
      wsdl(own + message("in", "part:xs:int") + service([{ name: "add", input: "in" }], "rpc")),
    );
    expect(sample(shop.addElement)).toEqual({ own: 1 });
    expect(sample(shop.shopBinding.operations.add.input)).toEqual({ part: 1 });
  });
});

it("generates skeletons for the schemas of a WSDL", async () => {
  const folder = await generateFolder(
    { "shop.wsdl": SHOP.replace("</types>", `${inline("", "urn:other")}</types>`) },
    { command: "parser", generatePrintImpl: true, generateTestDriver: true },
  );
  expect(readdirSync(folder)).toContain("shop-driver.ts");
  expect(readdirSync(folder)).not.toContain("soap-bindings.ts");
  expect(readFileSync(join(folder, "shop-pskel.ts"), "utf8")).toContain("Voucher");
});

it("reads a data set of .NET as it was sent", async () => {
  const content = '<xs:element ref="xs:schema"/><xs:any/>';
  const shop = await load(
    wsdl(
      types(wrapper("rows", content)) +
        message("m", "p=t:rows") +
        service([{ name: "get", input: "m", output: "m" }]),
    ),
  );
  const schema = '<x:schema xmlns:x="http://www.w3.org/2001/XMLSchema"><x:element name="Row"/></x:schema>';
  const text = envelope(
    `<rows xmlns="urn:shop">${schema}<diffgram xmlns="urn:d"><Row>7</Row></diffgram></rows>`,
  );
  const { body } = decodeResponse(shop.shopBinding.operations.get, text, {
    unknown: "error",
    validate: true,
  });
  expect(Object.values(body)).toEqual([expect.any(AnyElement), expect.any(AnyElement)]);
  expect(body.any.text).toBe("7");
});

describe("--operation", () => {
  it("keeps what the operations reach, with the subtypes, under the same names", async () => {
    const shop = await bind(FILES, { operation: ["Pay"] });
    expect(shop.soapBindings.map(({ operations }) => Object.keys(operations))).toEqual([["pay"], ["pay"]]);
    expect([shop.Total, shop.Add, shop.tillBinding]).toEqual([undefined, undefined, undefined]);
    const { pay } = shop.shopBinding.operations;
    expect(decodeRequest(pay, encodeRequest(pay, new shop.Voucher({}))).body).toBeInstanceOf(shop.Voucher);
  });

  it("keeps headers, faults and the parts of rpc", async () => {
    const shop = await load(SHOP, { operation: ["total", "add"] });
    expect(Object.keys(shop)).toEqual(
      expect.arrayContaining(["Session", "OutOfStock", "Add", "AddResponse"]),
    );
    expect(shop.Payment).toBeUndefined();
  });

  it("refuses an unknown name, and suggests one", async () => {
    await expect(load(SHOP, { operation: ["Totl"] })).rejects.toThrow(/"Totl".*did you mean "Total"\?/);
  });
});
