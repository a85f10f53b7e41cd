// The entry `xsdbind/dom`.
export { anyFromDom, anyToDom } from "./any-element.js";
export type { DomDocument, DomElement, DomNode } from "./dom-types.js";
