import { XSI_NAMESPACE } from "@xsdbind/xml";
import { expect, it } from "vitest";
import { TagAssembler } from "./tag-assembler.js";

function inside(...declarations) {
  const tags = new TagAssembler({ prefixes: [["s", "urn:s"]] });
  tags.begin("urn:a", declarations);
  return tags;
}

it("prefers the wanted prefix, then the standard or the schema's, then a generated one", () => {
  const tags = inside(["taken", "urn:a"]);
  expect([
    tags.prefixFor("urn:w", "w"),
    tags.prefixFor(XSI_NAMESPACE, ""),
    tags.prefixFor("urn:s", "taken"),
    tags.prefixFor("urn:x", "xmlns"),
    tags.prefixFor("urn:y", "1"),
    tags.prefixFor("urn:a", "other"),
  ]).toEqual(["w", "xsi", "s", "ns1", "ns2", "taken"]);
});

it("gives an attribute a prefix even in the default namespace", () => {
  const tags = inside(["", "urn:a"]);
  tags.addAttribute("urn:a", "id", "1");
  expect(tags.finish("urn:a", "e", "", undefined)).toMatchObject({
    prefix: "",
    attributes: [{ prefix: "ns1", local: "id", value: "1" }],
  });
});

it("undeclares the default namespace for an unqualified element, until that ends", () => {
  const tags = inside(["", "urn:a"]);
  tags.begin("", undefined);
  expect(tags.finish("", "e", undefined, undefined).declarations).toEqual([["", ""]]);
  tags.leave(tags.scopeCount);
  expect(tags.namespaces.resolve("")).toBe("urn:a");
});

it("begins again when a value needs its own default namespace to be absent", () => {
  const tags = inside(["", "urn:a"]);
  expect([tags.qualify("", "v"), tags.needsNoDefault]).toEqual(["v", true]);
  tags.begin("urn:a", [["", "urn:a"]]);
  expect([tags.qualify("", "v"), tags.needsNoDefault]).toEqual(["v", false]);
  expect(tags.finish("urn:a", "e", undefined, undefined).declarations).toEqual([["ns1", "urn:a"]]);
});

it("leaves as many declarations to the root as it has room for, and hands them over once", () => {
  const tags = inside(["", "urn:a"]);
  tags.startHoisting(1);
  tags.begin("urn:a", undefined);
  tags.addAttribute("urn:x", "x", "");
  tags.addAttribute("urn:y", "y", "");
  expect(tags.finish("urn:a", "e", undefined, "").declarations).toEqual([["ns2", "urn:y"]]);
  expect([tags.endHoisting(), tags.endHoisting()]).toEqual([[["ns1", "urn:x"]], []]);
});
