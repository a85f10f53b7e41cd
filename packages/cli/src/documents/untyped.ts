import { AnyElement, complexType, type ComplexType } from "@xsdbind/runtime";

/** Any element, with nothing in it checked. */
export const UNTYPED: ComplexType = complexType(() => ({
  class: AnyElement,
  mixed: "children",
  content: { any: "skip", min: 0, max: Infinity },
  anyAttribute: { any: "skip" },
}));
