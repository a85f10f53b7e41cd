// For Node, where loading saxes would add about 20 ms to every start. It is chosen by the condition
// "module-sync", which says that `require` can load an ES module, and which bundlers do not set.
import type * as Linked from "./linked.js";

export const createReference: typeof Linked.createReference = (state, offset) => {
  const require = process.getBuiltinModule("node:module").createRequire(import.meta.url);
  const linked: typeof Linked = require("./reference-linked.js");
  return linked.createReference(state, offset);
};
