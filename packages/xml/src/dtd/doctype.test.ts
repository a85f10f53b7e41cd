import { describe, expect, test } from "vitest";
import { record, refusal, TOKENIZERS } from "../testing/recorder.js";

const UNREAD = '<!ENTITY % ext SYSTEM "ext.dtd">%ext;';

describe.each(TOKENIZERS)("with %s", (tokenizer) => {
  const read = (subset: string, root = "<a/>", standalone = "no") =>
    record(`<?xml version="1.0" standalone="${standalone}"?><!DOCTYPE a [${subset}]>${root}`, {
      tokenizer,
    })[1];

  test.each([UNREAD, "%undeclared;"])("ignores the attribute lists after %s", (unread) => {
    const subset = `<!ATTLIST a early CDATA "1">${unread}<!ATTLIST a late CDATA "&fromExt;" t NMTOKEN #IMPLIED>`;
    expect(read(subset, '<a t=" x "/>')).toBe("<a t= x  early=1>");
  });

  test.each(["<a>&e;</a>", '<a b="&e;"/>'])("refuses an entity that is declared too late in %s", (root) => {
    expect(refusal(() => read(`${UNREAD}<!ENTITY e "late">`, root))).toMatch(
      /^external-entity .* is declared after "%ext;"/,
    );
  });

  test("applies the later declarations of a standalone document", () => {
    expect(read(`${UNREAD}<!ENTITY e "late"><!ATTLIST a b CDATA "&e;">`, "<a/>", "yes")).toBe("<a b=late>");
    expect(refusal(() => read("%undeclared;", "<a/>", "yes"))).toContain("is not declared");
  });

  test("applies the internal subset although there is an external one", () => {
    const xml = '<!DOCTYPE a SYSTEM "ext.dtd" [<!ATTLIST a b CDATA "1">]><a/>';
    expect(record(xml, { tokenizer })[1]).toBe("<a b=1>");
  });

  test.each([
    '<!ENTITY a:b "x">',
    '<!ENTITY % a:b "x">',
    '<!NOTATION a:b SYSTEM "x">',
    '<!ENTITY e SYSTEM "x" NDATA a:b>',
    "<?a:b?>",
    "<!ATTLIST a b NOTATION (1) #IMPLIED>",
    `${UNREAD}<!ATTLIST a b CDATA "<">`,
    `${UNREAD}<!ATTLIST a b CDATA "&#0;">`,
  ])("refuses %s", (subset) => {
    expect(refusal(() => read(subset))).toMatch(/^not-well-formed/);
  });
});
