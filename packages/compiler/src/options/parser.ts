import { option } from "./declaration.js";
import { flag, text, texts } from "./values.js";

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
  suppressValidation: option(flag, {
    ...skeletons,
    default: false,
    description: "Leave validation out of the skeletons",
  }),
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
  generateNoopImpl: option(flag, {
    ...samples,
    default: false,
    description: "Write an implementation whose callbacks are empty",
  }),
  generatePrintImpl: option(flag, {
    ...samples,
    default: false,
    description: "Write an implementation whose callbacks print their values",
  }),
  generateTestDriver: option(flag, {
    ...samples,
    default: false,
    description: "Write a program that parses a document with the implementation",
  }),
  forceOverwrite: option(flag, {
    ...samples,
    default: false,
    description: "Replace an implementation or a driver that exists",
  }),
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
