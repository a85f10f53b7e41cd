import { DOMImplementation, DOMParser, XMLSerializer } from "@xmldom/xmldom";
import { beforeAll, expect, test, vi } from "vitest";
import { bind, schema } from "../../../tests/testing/bind.js";
import { issuesOf } from "../../../tests/testing/documents.js";
import { anyFromDom, parseDom, parseKeepingDom, select, serializeDom } from "./index.js";

const XHTML = 'xmlns="http://www.w3.org/1999/xhtml"';
const REPORT = `<parsererror ${XHTML}><h3>Errors:</h3><div>error on line 1\n</div></parsererror>`;
const domOf = (xml: string) => new DOMParser().parseFromString(xml, "text/xml");
let rElement;

beforeAll(async () => {
  ({ rElement } = await bind(
    schema(`<xs:element name="r"><xs:complexType mixed="true">
      <xs:sequence><xs:any processContents="skip" minOccurs="0" maxOccurs="unbounded"/></xs:sequence>
    </xs:complexType></xs:element>`),
  ));
});

test.each([
  ["in the root", domOf(`<r>${REPORT}<a/></r>`)],
  ["beside the element", domOf(`<envelope>${REPORT}<r/></envelope>`).documentElement!.lastChild],
  ["in a page", domOf(`<html ${XHTML}><head/><body>${REPORT}</body></html>`)],
  [
    "as the root",
    domOf(
      '<parsererror xmlns="http://www.mozilla.org/newlayout/xml/parsererror.xml">error on line 1\nat</parsererror>',
    ),
  ],
])("refuses a DOM with a browser's parsererror %s", (_, dom) => {
  for (const parse of [parseDom, parseKeepingDom]) {
    expect(issuesOf(() => parse(rElement, dom, { unknown: "skip" }))).toMatchObject([
      { code: "not-well-formed", message: expect.stringMatching(/<parsererror> in it: error on line 1$/) },
    ]);
  }
});

test("reads a parsererror of another namespace as content", () => {
  expect(select(parseKeepingDom(rElement, domOf("<r><parsererror/></r>")), "count(*)")).toBe(1);
});

test("selects a run of text and CDATA as one value", () => {
  const kept = parseKeepingDom(rElement, domOf("<r>a<![CDATA[b]]>c<x/><![CDATA[d]]></r>"));
  expect(select(kept, "text()")).toEqual(["abc", "d"]);
});

test("sees the new order of a DOM that was edited and read again", () => {
  const root = domOf("<r><a>1</a><b>2</b></r>").documentElement!;
  expect(select(parseKeepingDom(rElement, root), "*/text()")).toEqual(["1", "2"]);
  root.appendChild(root.firstChild!);
  expect(select(parseKeepingDom(rElement, root), "*/text()")).toEqual(["2", "1"]);
});

test("resolves the prefixes of nodes that were made without a namespace", () => {
  const document = domOf('<r xmlns:p="urn:p"/>');
  const element = document.createElement("p:a");
  document.documentElement!.appendChild(element);
  element.setAttribute("xml:lang", "en");
  element.setAttribute("p:b", "1");
  element.appendChild(document.createElement("unbound:c"));
  expect(anyFromDom(element)).toMatchObject({
    namespace: "urn:p",
    name: "a",
    children: [{ name: "unbound:c" }],
  });
  expect(select(parseKeepingDom(rElement, document), "p:a[lang('en')]/@p:b")).toEqual(["1"]);
});

test("finds the prefixes of a query among all the names of XML", () => {
  const kept = parseKeepingDom(rElement, '<r><a xmlns="urn:x"/></r>');
  expect(select(kept, "count(€x:a)", { "€x": "urn:x" })).toBe(1);
  expect(() => select(kept, "none/€:a")).toThrow('unbound prefix "€"');
});

test("keeps and writes an element called xmlns", () => {
  const xml = '<r><xmlns __proto__="1" length="2"/><xmlns xmlns="urn:x"/></r>';
  const kept = parseKeepingDom(rElement, xml);
  expect(select(kept, "count(xmlns/@* | x:xmlns)", { x: "urn:x" })).toBe(3);
  expect(new XMLSerializer().serializeToString(serializeDom(rElement, kept))).toBe(xml);
});

test("reports a name that the DOM refuses, and leaves the parent as it was", () => {
  const parent = new DOMImplementation().createDocument(null, "");
  const create = parent.createElementNS.bind(parent);
  vi.spyOn(parent, "createElementNS").mockImplementation((namespace, name) =>
    create(namespace, name.replace("ሀ", "?")),
  );
  const kept = parseKeepingDom(rElement, "<r><ሀ/></r>");
  expect(issuesOf(() => serializeDom(rElement, kept, { parent }))).toMatchObject([
    { code: "invalid-name", message: expect.stringContaining('refuses the name "ሀ"') },
  ]);
  expect(parent.firstChild).toBeNull();
});
