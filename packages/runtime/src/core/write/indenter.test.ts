import { createStartTag, XmlWriter } from "@xsdbind/xml";
import { expect, it } from "vitest";
import { Indenter } from "./indenter.js";

const element = (children = [], layout = undefined, isMixed = false) => ({ children, layout, isMixed });

function write(root, isPretty = true) {
  const output = new XmlWriter();
  const indenter = new Indenter(output, isPretty);
  const visit = ({ children, layout, isMixed }, depth) => {
    indenter.open(depth, !isMixed, layout);
    output.startElement({ ...createStartTag(), local: "e" });
    for (const child of children) visit(child, depth + 1);
    indenter.close(depth);
  };
  visit(root, 1);
  return output.take();
}

it("indents element content, and nothing inside mixed content", () => {
  const root = element([element([element([element()])], undefined, true), element([element()])]);
  expect(write(root)).toBe("<e>\n  <e><e><e/></e></e>\n  <e>\n    <e/>\n  </e>\n</e>");
  expect(write(root, false)).not.toMatch(/\s/);
});

it("puts kept comments and instructions on lines of their own", () => {
  const root = element([element([], { before: [{ comment: "c" }] })], { after: [{ target: "t", data: "" }] });
  expect(write(root)).toBe("<e>\n  <!--c-->\n  <e/>\n  <?t?>\n</e>");
});

it("indents a new element like its kept neighbour", () => {
  const kept = element([], { isVerbatim: true, before: ["\n\n\t"] });
  const root = element([kept, element([element()])], { isVerbatim: true, after: ["\n"] });
  expect(write(root)).toBe("<e>\n\n\t<e/>\n\t<e>\n\t\t<e/>\n\t</e>\n</e>");
});

it("stops indenting further at a great depth", () => {
  let root = element();
  for (let depth = 0; depth < 200; depth++) root = element([root]);
  expect(
    Math.max(
      ...write(root)
        .match(/ +/g)
        .map(({ length }) => length),
    ),
  ).toBe(128);
});
