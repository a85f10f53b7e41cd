import { readFileSync } from "node:fs";
import { create, Decimal, XsdError } from "xsdbind/runtime";
import { LineSchema, parseOrder, serializeOrder } from "./generated/index.js";

const order = parseOrder(readFileSync("order.xml"));
console.log(`An order of ${order.placed.year} for a ${order.line[0]?.item}`);

order.line.push(create(LineSchema, { item: "Ink", quantity: 2, unitPrice: "4.95" }));
order.total = Decimal.sum(order.line.map((line) => line.unitPrice.times(line.quantity)));
console.log(serializeOrder(order));

try {
  parseOrder('<order placed="02.03.2026"/>');
} catch (error) {
  if (!(error instanceof XsdError)) throw error;
  console.log(error.message);
}
