import { parse, serialize } from "xsdbind/runtime";
import { LineSchema } from "./generated/index.js";

const line = parse(LineSchema, "<line><sku>A-1</sku></line>");
console.log(serialize(LineSchema, line));
console.log(serialize(LineSchema, { sku: "B-2" }, { rootName: "extra" }));
