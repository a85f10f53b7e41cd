import { expect, test } from "vitest";
import { bind, schema } from "../testing/bind.js";
import { derived, element, faultsOf, rootOf, sequence } from "../testing/documents.js";

test("groups that hold no element allow white space, and empty content does not", async () => {
  const { parseRoot } = await bind(
    schema(
      `<xs:group name="nothing"><xs:sequence/></xs:group>
       <xs:complexType name="Hollow">${sequence('<xs:group ref="nothing"/>')}</xs:complexType>
       <xs:complexType name="Empty"><xs:sequence/></xs:complexType>` +
        derived("Extended", "extension", "Hollow", "") +
        rootOf("root", sequence(element("a", "Hollow"), element("b", "Extended"), element("c", "Empty"))),
    ),
  );
  expect(parseRoot("<root><a> </a><b>\n</b><c/></root>")).toEqual({ a: {}, b: {}, c: {} });
  expect(faultsOf(() => parseRoot("<root><a>text</a><b/><c> </c></root>"))).toEqual([
    "unexpected-text /root/a",
    "unexpected-text /root/c",
  ]);
});
