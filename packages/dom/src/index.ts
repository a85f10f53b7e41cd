// The entry `xsdbind/dom`.
export { anyFromDom, anyToDom } from "./any-element.js";
export type { DomDocument, DomElement, DomNode } from "./dom-types.js";
export { nodeOf, objectOf } from "./links.js";
export { parseDom } from "./parse-dom.js";
export { parseKeepingDom } from "./parse-keeping-dom.js";
export { type Namespaces, select, type SelectResult } from "./select.js";
export { serializeDom, type SerializeDomOptions } from "./serialize-dom.js";
