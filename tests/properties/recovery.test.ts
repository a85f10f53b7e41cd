// Whatever is done to a valid sample, `recover` reads it, and each text and attribute is written again.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { DOMParser, XMLSerializer } from "@xmldom/xmldom";
import { expect, it } from "vitest";
import { loadSchema } from "xsdbind";
import { recover, serialize } from "xsdbind/runtime";
import { repositoryRoot } from "../testing/bind.js";

const XSI = "http://www.w3.org/2001/XMLSchema-instance";
const ROUNDS = Number(process.env["RECOVERY_ROUNDS"] ?? 2);
const CORPUS = ["gpx", "maven-pom", "dash-mpd"];

const cases = [
  ...readdirSync(join(repositoryRoot, "test-schemas")).map((name) => join("test-schemas", name)),
  ...CORPUS.map((name) => join("../shared/corpus", name)),
].filter((folder) => existsSync(join(repositoryRoot, folder, "case.json")));

const MUTATIONS = [
  (element) => element.parentNode.removeChild(element),
  (element) => element.parentNode.insertBefore(element.cloneNode(true), element),
  (element) => element.parentNode.appendChild(element),
  (element) =>
    element.previousSibling && element.parentNode.insertBefore(element, element.parentNode.firstChild),
  (element, other) => other.appendChild(element.cloneNode(true)),
  (element) => (element.textContent = "0,01?"),
  (element) => (element.textContent = ""),
  (element) => element.appendChild(element.ownerDocument.createTextNode("stray")),
  (element) => element.setAttributeNS(XSI, "xsi:nil", "true"),
  (element) => element.setAttributeNS(XSI, "xsi:type", "Missing"),
  (element) => element.setAttribute(attributesOf(element)[0]?.name ?? "stray", "?"),
  (element) => element.removeAttribute(attributesOf(element)[0]?.name ?? "none"),
];

const domOf = (xml) => new DOMParser().parseFromString(xml, "text/xml");
const elementsOf = (document) => [...document.getElementsByTagName("*")];
const attributesOf = (element) => [...element.attributes].filter(({ name }) => !name.startsWith("xmlns"));

/** In document order, so that a change of order shows too. */
function contentOf(document) {
  return elementsOf(document).map((element) => {
    const texts = [...element.childNodes].filter(({ nodeType }) => nodeType === 3 || nodeType === 4);
    const attributes = attributesOf(element).map(({ localName, value }) => `${localName}=${value}`);
    return [
      element.localName,
      ...attributes.toSorted(),
      texts
        .map(({ data }) => data)
        .join("")
        .trim(),
    ].join(" ");
  });
}

it.each(cases)("loses nothing of the mutated samples of %s", async (folder) => {
  const at = (file) => join(repositoryRoot, folder, file);
  const { roots, samples, locationMap = {} } = JSON.parse(readFileSync(at("case.json"), "utf8"));
  const locations = Object.fromEntries(Object.entries(locationMap).map(([url, file]) => [url, at(file)]));
  const { anyRoot } = await loadSchema(roots.map(at), { locationMap: locations });
  let seed = 1;
  const pick = (items) => items[(seed = (seed * 48271) % 2147483647) % items.length];
  const texts = samples.map((file) => readFileSync(at(file), "utf8").replace(/^\ufeff/, ""));
  for (const text of texts.toSorted((a, b) => a.length - b.length).slice(0, ROUNDS - 1)) {
    for (let round = 0; round < ROUNDS; round++) {
      for (const mutate of MUTATIONS) {
        const document = domOf(text);
        for (const each of round % 2 === 0 ? [mutate] : [mutate, pick(MUTATIONS), pick(MUTATIONS)]) {
          const inner = elementsOf(document).slice(1);
          if (inner.length > 0) each(pick(inner), pick(inner));
        }
        const xml = new XMLSerializer().serializeToString(document);
        // The spelling is kept so that values can be compared as texts.
        const { value } = recover(anyRoot, xml, { spelling: "keep" });
        const written = serialize(anyRoot, value, { validate: false });
        expect(contentOf(domOf(written)), xml).toEqual(contentOf(domOf(xml)));
      }
    }
  }
});
