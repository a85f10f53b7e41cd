import { expect, test } from "vitest";
import { readXml } from "../index.js";
import { record, refusal, SILENT } from "../testing/recorder.js";

test("an open element still finds its end tag after thousands of other names", () => {
  const children = Array.from({ length: 20_000 }, (_, index) => `<n${index}/>`).join("");
  expect(record(`<outer>${children}</outer>`)).toHaveLength(40_002);
  expect(refusal(() => record(`<outer>${children}</outex>`))).toMatch(/found <\/outex> where <\/outer> was/);
});

test("names that differ only beyond ASCII are told apart", () => {
  // In the mirror, these letters are the same byte.
  expect(record("<é><ĩ/><é/></é>")).toEqual(["<é>", "<ĩ>", "</>", "<é>", "</>", "</>"]);
  expect(refusal(() => record("<é>x</ĩ>", { takesPlain: true }))).toMatch(/found <\/ĩ> where <\/é> was/);
});

test("a known name is not mistaken for the start of a longer one", () => {
  expect(record("<a><a/><a\u{10000}/></a>")).toContain("<a\u{10000}>");
});

test("a prefix takes the namespace of its own document", () => {
  expect(record('<p:a xmlns:p="urn:one"/>')[0]).toMatch(/^<{urn:one}p:a/);
  expect(record('<p:a xmlns:p="urn:two"/>')[0]).toMatch(/^<{urn:two}p:a/);
  expect(refusal(() => record("<p:a/>"))).toMatch(/the prefix "p" is not declared/);
});

test("a handler may read another document in the middle of one", () => {
  const seen: string[] = [];
  readXml('<a xmlns="urn:outer"><a>one</a><a>two</a></a>', {
    ...SILENT,
    startElement: ({ namespace }) => void seen.push(namespace),
    text: (text) => void seen.push(text, ...record("<a>in</a>")),
  });
  const inner = ["<a>", "in", "</>"];
  expect(seen).toEqual(["urn:outer", "urn:outer", "one", ...inner, "urn:outer", "two", ...inner]);
});

test("what an earlier, longer document left in the mirror is not read", () => {
  record("<a>text</a>");
  expect(refusal(() => record("<a>text<"))).toMatch(/the input ends inside the markup/);
});

test("text that is all three-byte characters, far more than fits at once, comes through", () => {
  const text = "棚😀".repeat(700_000);
  expect(record(`<a b="c">${text}</a>`)).toEqual(["<a b=c>", text, "</>"]);
});

test("entities may nest more deeply than the call stack", () => {
  const declarations = Array.from({ length: 30_000 }, (_, level) => `<!ENTITY e${level} "&e${level + 1};">`);
  const events = record(`<!DOCTYPE a [${declarations.join("")}<!ENTITY e30000 "<b/>">]><a>&e0;</a>`);
  expect(events.slice(1)).toEqual(["<a>", "<b>", "</>", "</>"]);
});

test("a text of many sections gives the events and positions of the reference", () => {
  const row = (index) => `<r n="${index} > 😀">x > y\r\n<!-- > --><p>${"z".repeat(index % 90)}</p></r>\r\n`;
  const rows = Array.from({ length: 9000 }, (_, index) => row(index)).join("");
  const document = `<a>${rows}<!--${"> ".repeat(400_000)}-->${rows}</a>\r\n`;
  const events = record(document, { positions: true });
  expect(events).toEqual(record(document, { positions: true, tokenizer: "saxes" }));
  expect(refusal(() => record(document.replace("</a>", "</b>")))).toMatch(/^not-well-formed 36001:1 /);
});
