import { DOMParser } from "@xmldom/xmldom";
import { expect, test } from "vitest";
import { evaluateXPath } from "./evaluate-xpath.js";

const domOf = (xml: string) => new DOMParser().parseFromString(xml, "text/xml");
const XML = `<?xml version="1.0"?>
<!DOCTYPE r>
<?first 1?>
<r a="1" xmlns:p="urn:p" xml:lang="en-GB"><t id="x">a<![CDATA[b]]>c<!--d--><![CDATA[e]]></t><div>4</div><p:ሀ xml:id="y" xmlns="urn:d"><u xmlns="">😀z</u></p:ሀ></r>
`;
const namespaces = new Map([["p", "urn:p"]]);
const evaluate = (expression: string, node = domOf(XML).documentElement!) =>
  evaluateXPath(expression, node, namespaces);

test.each([
  ["count(t/text())", 2],
  ["string(t/text())", "abc"],
  ["string(t/comment()/preceding-sibling::node()[1])", "abc"],
  ["count(t/text()[1]/following-sibling::node())", 2],
  ["count(/node())", 2],
  ["string(/)", "abce4😀z"],
  ["name(//processing-instruction())", "first"],
  ["count(div/preceding::node())", 5],
  ["string(div/preceding::node()[1])", "e"],
  ["count(@a/following::*)", 4],
  ["count(@a/preceding::node())", 1],
  ["count(@*)", 2],
  ["count(@a/self::* | @a/self::a | @a/descendant-or-self::* | @a/node())", 0],
  ["count(@a/ancestor-or-self::*)", 1],
  ["count(@a/ancestor-or-self::node())", 3],
  ["count(namespace::node() | namespace::*)", 2],
  ["count(//u/namespace::*)", 2],
  ["string(p:*/namespace::*[name() = ''])", "urn:d"],
  ["name(namespace::p/..)", "r"],
  ["count(t/namespace::p/ancestor::*)", 2],
  ["count(namespace::p/following::*)", 4],
])("sees a DOM as the data model has it: %s", (expression, expected) => {
  expect(evaluate(expression)).toBe(expected);
});

test.each([
  ["string(-1 div 10000000)", "-0.0000001"],
  ["concat(-0.000000125, '')", "-0.000000125"],
  ["string(-1500000000000000000000)", "-1500000000000000000000"],
  ["concat(-0, ' ', -1 div 0, ' ', 0 div 0)", "0 -Infinity NaN"],
  ["concat(local-name(t/text()), local-name(t/comment()), local-name(/), name(/), name(none))", ""],
  ["concat(name(p:*), ' ', local-name(p:*), ' ', namespace-uri(p:*))", "p:ሀ ሀ urn:p"],
  ["string-length(//u)", 2],
  ["count(//u[string-length() = 2])", 1],
  ["substring(//u, 2)", "z"],
  ["substring('12345', 1.5, 2.6)", "234"],
  ["substring('12345', -1 div 0, 1 div 0)", ""],
  ["substring('12345', 0 div 0)", ""],
  ["translate('😀a😁b', '😁😀ba', 'x😂c')", "😂xc"],
  ["count(id(' y x none'))", 2],
  ["name(id(t/@id))", "t"],
  ["lang('EN') and t/text()[lang('en-gb')] and not(lang('e'))", true],
  ["true() >= div", true],
  ["true() > none", true],
])("computes %s", (expression, expected) => {
  expect(evaluate(expression)).toBe(expected);
});

test.each([
  ["concat(div, *, div)", "4abce4"],
  ["div div div * * [2]", 4],
  ["count (child :: t / text ( ))", 2],
  ["count(/processing-instruction( ) | /processing-instruction ('first'))", 1],
  ["count(p:ሀ | constructor)", 1],
  ["1. + .5", 1.5],
])("reads the tokens of %s", (expression, expected) => {
  expect(evaluate(expression)).toBe(expected);
});

test.each([
  ["children::t", 'no axis "children"'],
  ["'open", "no closing quote"],
  ["t # u", '"#" is not a name'],
  ["name(1)", "nodeset"],
  ["substring('a')", "expected 2 or 3"],
])("refuses %s", (expression, message) => {
  expect(() => evaluate(expression)).toThrow(message);
});

test("passes over empty text nodes, and gives a detached element a root", () => {
  const document = domOf("<other/>");
  const element = document.createElement("r");
  for (const text of ["", "a", "", "b"]) element.appendChild(document.createTextNode(text));
  expect(evaluate("concat(count(//text()), /r/text(), count(//other))", element)).toBe("1ab0");
});
