import { serializeToBytes } from "xsdbind/runtime";
import { filingElement, serializeFiling } from "./generated/index.js";

const filing = { company: "Café & Bar", remark: "" };

const text = serializeFiling(filing, {
  prefixes: { tax: "urn:example:tax" },
  schemaLocation: "filing.xsd",
  standalone: true,
  cdata: ["company"],
  selfClosing: false,
});
console.log(text);

const bytes = serializeToBytes(filingElement, filing, { encoding: "ISO-8859-1" });
console.log(Buffer.from(bytes).toString("latin1"));
