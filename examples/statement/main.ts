import { readFileSync } from "node:fs";
import { Decimal, XsDate } from "xsdbind/runtime";
import { parseStatement } from "./generated/index.js";

const statement = parseStatement(readFileSync("statement.xml"));

// The bank leaves out its own zone.
statement.entry.sort((a, b) => a.booked.compare(b.booked, "+01:00"));
for (const { booked, amount } of statement.entry) {
  const day = XsDate.from(booked.toDate("+01:00"), "+01:00");
  console.log(`${day} ${amount}`);
}

const closing = statement.opening.plus(Decimal.sum(statement.entry.map(({ amount }) => amount)));
const interest = closing.times("0.025").dividedBy(12, 2, "halfEven");
console.log(`closing balance ${closing}, interest for a month ${interest}`);

const next = statement.number + 1n; // a bigint, since xs:positiveInteger has no upper bound
console.log(Number(next), closing.toNumber()); // plain numbers, for a chart or a format

const typed = Decimal.tryParse("12,90"); // undefined, where Decimal.from would throw
console.log(typed, closing.compare("1000"), closing.equals(Decimal.from("1280.310")));
