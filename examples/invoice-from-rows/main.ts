import { create, Decimal, XsDate } from "xsdbind/runtime";
import { invoiceElement, LineSchema, serializeInvoice } from "./generated/index.js";

// As a database driver gives them: numbers as text, and null for an empty column.
const order = { number: "INV-1", placedAt: new Date("2026-03-01T23:30:00Z") };
const rows = [
  { sku: "PEN", note: null, quantity: "3", price: "0.10" },
  { sku: "INK", note: "blue", quantity: "2", price: "4.995" },
];

const line = rows.map(({ sku, note, quantity, price }) =>
  create(LineSchema, {
    item: sku,
    note,
    quantity,
    price,
    amount: Decimal.from(price).times(quantity).round(2),
  }),
);
const net = Decimal.sum(line.map(({ amount }) => amount));
const tax = net.times("0.19").round(2);
const issued = XsDate.from(order.placedAt, "+01:00");

const invoice = create(invoiceElement, { id: order.number, issued, line, net, tax, total: net.plus(tax) });
console.log(serializeInvoice(invoice));
