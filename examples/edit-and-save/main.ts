import { readFileSync } from "node:fs";
import { XsDate, XsdError } from "xsdbind/runtime";
import { create } from "xsdbind/runtime";
import { BookSchema, parseLibrary, serializeLibrary } from "./generated/index.js";

const library = parseLibrary(readFileSync("library.xml")); // validated and typed, in one pass
for (const book of library.book) console.log(book.title, book.status); // "available" | "lent" | "lost"

for (const book of library.book) {
  if (book.status === "lent") book.dueDate = XsDate.from("2025-04-01+01:00");
}
library.book.push(create(BookSchema, { shelf: "B-04", title: "Frankenstein", price: "9.50" }));
console.log(serializeLibrary(library)); // validated as it is written

// Plain literals work too. What the types cannot say, such as a pattern, is checked on writing.
try {
  serializeLibrary({ book: [{ shelf: "attic", title: "Dracula", price: 7 }] });
} catch (error) {
  if (!(error instanceof XsdError)) throw error;
  console.log(error.message);
}
