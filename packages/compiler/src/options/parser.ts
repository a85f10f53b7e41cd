import { option, toggle } from "./declaration.js";
import { text, texts } from "./values.js";

const skeletons = { group: "Skeletons", commands: ["parser"] } as const;
const samples = { group: "Sample implementation", commands: ["parser"] } as const;

const typeSuffix = text("SUFFIX", (suffix) =>
  /^[$\p{ID_Continue}]*$/u.test(suffix) ? undefined : `'${suffix}' cannot end an identifier`,
);
const fileSuffix = text("SUFFIX", (suffix) =>
  /[\\/]/.test(suffix) ? `'${suffix}' cannot end a file name` : undefined,
);

export const parserOptions = {
  typeMap: option(texts("FILE"), {
    ...skeletons,
    default: [],
    description: "Read the result and argument types of callbacks from FILE",
  }),
  suppressValidation: toggle(skeletons, "Leave validation out of the skeletons"),
  skelTypeSuffix: option(typeSuffix, {
    ...skeletons,
    default: "Pskel",
    description: "What the names of skeleton classes end in",
  }),
  skelFileSuffix: option(fileSuffix, {
    ...skeletons,
    default: "-pskel",
    description: "What the names of skeleton files end in",
  }),
  generateNoopImpl: toggle(samples, "Write an implementation whose callbacks are empty"),
  generatePrintImpl: toggle(samples, "Write an implementation whose callbacks print their values"),
  generateTestDriver: toggle(samples, "Write a program that parses a document with the implementation"),
  forceOverwrite: toggle(samples, "Replace an implementation or a driver that exists"),
  implTypeSuffix: option(typeSuffix, {
    ...samples,
    default: "Pimpl",
    description: "What the names of implementation classes end in",
  }),
  implFileSuffix: option(fileSuffix, {
    ...samples,
    default: "-pimpl",
    description: "What the names of implementation files end in",
  }),
};
