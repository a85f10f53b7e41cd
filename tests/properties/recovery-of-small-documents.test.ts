import { expect, it } from "vitest";
import { recover } from "xsdbind/runtime";
import { bind, schema } from "../testing/bind.js";
import { compact, element, MANY, OPTIONAL, rootOf, sequence } from "../testing/documents.js";

const a = (occurs = "") => element("a", "xs:int", occurs);
const b = (occurs = "") => element("b", "xs:int", occurs);
const choice = (occurs, ...branches) => `<xs:choice ${occurs}>${branches.join("")}</xs:choice>`;
const any = (how, occurs) => `<xs:any processContents="${how}" ${occurs}/>`;

/** Every row of up to four children, each an `a`, a `b` or a stranger, with a good or a bad value. */
function rows(start = []) {
  const n = start.length;
  const next = [`<a>${n}</a>`, `<a>x${n}</a>`, `<b>${n}</b>`, `<b>x${n}</b>`, `<c>${n}</c>`];
  return n === 4 ? [] : next.flatMap((child) => [[...start, child], ...rows([...start, child])]);
}

it.each([
  ["a sequence", sequence(a(), b(MANY))],
  ["an all group", `<xs:all>${a()}${b(OPTIONAL)}</xs:all>`],
  ["a choice", choice("", a(), b('maxOccurs="2"'))],
  ["a repeated choice", choice('maxOccurs="2"', a(), b())],
  ["a repeated sequence", `<xs:sequence maxOccurs="2">${a()}${b(OPTIONAL)}</xs:sequence>`],
  ["one name at two places", sequence(a(), b(OPTIONAL), a(OPTIONAL))],
  ["a wildcard", sequence(a(), any("strict", MANY))],
  ["ambiguous options", sequence(a(OPTIONAL), a(OPTIONAL), b())],
  ["an ambiguous array", sequence(a(MANY), a(), b(OPTIONAL))],
  ["an ambiguous choice", choice("", sequence(a(), b()), sequence(a(), a()))],
  ["an ambiguous wildcard", sequence(a(OPTIONAL), any("lax", OPTIONAL), b())],
])("any children come back as they stood under %s", async (_, model) => {
  const { rElement, serializeR } = await bind(schema(rootOf("r", model)));
  const changed = rows()
    .map((row) => `<r>${row.join("")}</r>`)
    .map((xml) => [xml, serializeR(recover(rElement, xml).value, { ...compact, validate: false })])
    .filter(([xml, written]) => xml !== written);
  expect(changed.slice(0, 3)).toEqual([]);
});
