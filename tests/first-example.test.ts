import { beforeAll, describe, expect, it } from "vitest";
import { bind } from "./testing/bind.js";
import { typeCheck } from "./testing/type-check.js";

const schemas = ["test-schemas/orders/orders.xsd"];

it("reads an order book, adds a line and writes it", async () => {
  const { Line, Money, parseOrders, serializeOrders } = await bind(schemas);
  const lineOf = (sku, price) =>
    `<line sku="${sku}"><description>lamp</description><quantity>2</quantity><price currency="EUR">${price}</price></line>`;
  const bookOf = (lines) =>
    `<orders xmlns="urn:example:orders"><order id="1" status="open"><placed>2024-01-02T03:04:05Z</placed><pickupPoint>north</pickupPoint>${lines}</order></orders>`;
  const book = parseOrders(new TextEncoder().encode(bookOf(lineOf("AAA-00000", "1"))));
  expect(book.order.map((order) => order.status)).toEqual(["open"]);
  const price = new Money({ value: "12.90", currency: "EUR" });
  book.order[0].line.push(new Line({ sku: "ABX-00001", description: "lamp", quantity: 2, price }));
  expect(serializeOrders(book, { pretty: false, declaration: false })).toBe(
    bookOf(lineOf("AAA-00000", "1") + lineOf("ABX-00001", "12.90")),
  );
  expect(serializeOrders({ order: [] })).toBe(
    '<?xml version="1.0" encoding="UTF-8"?>\n<orders xmlns="urn:example:orders"/>\n',
  );
});

describe("the type checker", () => {
  const imports = `import { Address, Line, Money, Order, parseOrders, serializeOrders } from "./index.js";
    const base = { id: 1, status: "open" as const, placed: "2024-01-02T03:04:05Z", line: [] };
    const shipTo = { name: "a", street: "b", city: "c" };`;
  const accepted = {
    "the example": `declare const bytesOrText: Uint8Array | string;
      const book = parseOrders(bytesOrText);
      for (const order of book.order) order.status satisfies "open" | "paid" | "shipped" | "cancelled";
      book.order[0]?.line.push(new Line({
        sku: "ABX-00001", description: "lamp", quantity: 2,
        price: new Money({ value: "12.90", currency: "EUR" }),
      }));
      const xml: string = serializeOrders(book);
      serializeOrders({ order: [] });`,
    "one branch in a constructor": `new Order({ ...base, pickupPoint: "x" });`,
    "one branch in a nested literal": `serializeOrders({ order: [{ ...base, shipTo }] });`,
  };
  const refused = {
    "a wrong enumerator": [`new Order({ ...base, pickupPoint: "x", status: "lost" });`, /"lost"/],
    "a missing member": [`new Money({ value: "1" });`, /'currency' is missing/],
    "two branches": [
      `new Order({ ...base, pickupPoint: "x", shipTo: new Address(shipTo) });`,
      /shipTo|pickupPoint/,
    ],
    "no branch": [`new Order(base);`, /shipTo|pickupPoint/],
    "two branches in a literal": [
      `serializeOrders({ order: [{ ...base, pickupPoint: "x", shipTo }] });`,
      /not assignable/,
    ],
    "no branch in a literal": [`serializeOrders({ order: [base] });`, /not assignable/],
  } as const;
  let errors;
  beforeAll(async () => {
    const snippets = [
      ...Object.entries(accepted),
      ...Object.entries(refused).map(([name, [text]]) => [name, text]),
    ];
    errors = await typeCheck(
      schemas,
      Object.fromEntries(snippets.map(([name, text]) => [name, imports + text])),
    );
  });

  it.each(Object.keys(accepted))("accepts %s", (name) => expect(errors[name]).toEqual([]));
  it.each(Object.keys(refused))("refuses %s", (name) => {
    expect(errors[name]).toEqual([expect.stringMatching(refused[name][1])]);
  });
});
