// `#reference` is one of the three modules in this folder; "imports" in package.json chooses. This one is for
// bundles for Node, and for those that ask for it.
import type { DocumentState, Tokenizer } from "../document-state.js";
import { SaxesTokenizer } from "../saxes/saxes-tokenizer.js";

/** The tokenizer for `tokenizer: "saxes"`. */
export function createReference(state: DocumentState, offset: number): Tokenizer {
  return new SaxesTokenizer(state, offset);
}
