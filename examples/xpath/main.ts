import { readFileSync } from "node:fs";
import { DOMImplementation } from "@xmldom/xmldom";
import { nodeOf, parseDom, parseKeepingDom, select, serializeDom } from "xsdbind/dom";
import { XsDate } from "xsdbind/runtime";
import { gardenElement, Plant } from "./generated/index.js";

const namespaces = { g: "urn:example:garden" };
const garden = parseKeepingDom(gardenElement, readFileSync("garden.xml"));

for (const plant of select(garden, "g:plant[@height > 100]", Plant, namespaces)) {
  console.log(`${plant.name} came from <${nodeOf(plant)?.tagName}>`);
  plant.height = 90;
}
for (const date of select(garden, "//g:sown", XsDate, namespaces)) console.log(`sown in ${date.year}`);

console.log(`total height as read: ${select(garden, "sum(//@height)")}`);
console.log(`total height now: ${select(gardenElement, garden, "sum(//@height)")}`);

const body = new DOMImplementation().createDocument(null, "").createElement("body");
const document = serializeDom(gardenElement, garden); // a new xmldom document
const element = serializeDom(gardenElement, garden, { parent: body }); // its last child
for (const node of [document, element]) console.log(parseDom(gardenElement, node).plant.length);
