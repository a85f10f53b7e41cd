import { expect, it } from "vitest";
import { faultsOf } from "../testing/load.js";

const FAULTY = `
  <xs:complexType name="Ambiguous"><xs:sequence>
    <xs:element name="a" type="xs:int" minOccurs="0"/><xs:element name="a" type="xs:int"/>
  </xs:sequence></xs:complexType>
  <xs:complexType name="Base"><xs:sequence><xs:element name="b"/></xs:sequence></xs:complexType>
  <xs:complexType name="Wider"><xs:complexContent><xs:restriction base="Base">
    <xs:sequence><xs:element name="c"/></xs:sequence>
  </xs:restriction></xs:complexContent></xs:complexType>`;

it("looks for ambiguous content and faulty restrictions by default", () => {
  expect(faultsOf(FAULTY)).toEqual(["warning ambiguous-content", "warning invalid-content-restriction"]);
});

it("skips both without the full check, even when strict", () => {
  expect(faultsOf(FAULTY, { fullCheck: false, strict: true })).toEqual([]);
});
