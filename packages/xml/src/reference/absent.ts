// For browsers and other hosts, where saxes would add 10 kB gzipped to every bundle.
import type * as Linked from "./linked.js";

export const createReference: typeof Linked.createReference = () => {
  throw new TypeError(
    'tokenizer: "saxes" is left out of this bundle; give the bundler the condition "xsdbind-saxes"',
  );
};
