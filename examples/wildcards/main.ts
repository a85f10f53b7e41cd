import { pack, unpack } from "xsdbind/runtime";
import { parcelElement, parseEnvelope, serializeEnvelope } from "./generated/index.js";

const envelope = parseEnvelope(`<envelope priority="high">
  <parcel grams="250"/>
  <t:trace xmlns:t="urn:example:trace" hop="3">north depot</t:trace>
</envelope>`);

for (const { name, value } of envelope.anyAttributes) console.log(`${name} is ${value}`);
for (const any of envelope.any) {
  if (any.name === "parcel") console.log(`a parcel of ${unpack(parcelElement, any).grams} g`);
  else console.log(`${any.name} in ${any.namespace}: ${any.text}, hop ${any.attribute("hop")}`);
}

envelope.any.push(pack(parcelElement, { grams: 40 }));
console.log(serializeEnvelope(envelope));
