import type { Command } from "./commands.js";
import type { OptionDeclaration } from "./declaration.js";
import { flag, text, texts, type OptionValue } from "./values.js";

type Inert<T> = OptionDeclaration<T | undefined>;

const both = ["tree", "parser"] as const;
const tree = ["tree"] as const;
const parser = ["parser"] as const;

function alwaysOn<T>(value: OptionValue<T>, commands: readonly Command[], description: string): Inert<T> {
  return {
    value,
    commands,
    description,
    default: undefined,
    group: "Accepted, with nothing to switch",
    inert: "always-on",
  };
}

function cxxOnly<T>(value: OptionValue<T>, commands: readonly Command[]): Inert<T> {
  const description = "Only concerns C++";
  return {
    value,
    commands,
    description,
    default: undefined,
    group: "Accepted with a warning, as they only concern C++",
    inert: "cxx-only",
  };
}

/** The options of CodeSynthesis XSD that change nothing here. They are accepted so that its options files work. */
export const inertOptions = {
  proprietaryLicense: alwaysOn(flag, both, "Generated files carry no licence"),
  morphAnonymous: alwaysOn(flag, both, "Anonymous types are given names"),
  disableMultiImport: alwaysOn(flag, both, "Every import of a namespace is read"),
  generateInline: alwaysOn(flag, both, "There are no separate inline files"),
  generatePolymorphic: alwaysOn(flag, both, "xsi:type and substitution groups are handled"),
  polymorphicType: alwaysOn(texts("NAME"), tree, "Every type is polymorphic"),
  polymorphicTypeAll: alwaysOn(flag, tree, "Every type is polymorphic"),
  orderedType: alwaysOn(texts("NAME"), tree, "The order of content is kept"),
  orderedTypeDerived: alwaysOn(flag, tree, "The order of content is kept"),
  orderedTypeMixed: alwaysOn(flag, tree, "The order of content is kept"),
  orderedTypeAll: alwaysOn(flag, tree, "The order of content is kept"),
  generateSerialization: alwaysOn(flag, tree, "Serializers are generated; a bundler drops unused ones"),
  generateOstream: alwaysOn(flag, tree, "Objects print as they are"),
  generateComparison: alwaysOn(flag, tree, "Objects are compared by their data"),
  generateDoxygen: alwaysOn(flag, tree, "Annotations become TSDoc"),
  generateFromBaseCtor: alwaysOn(flag, tree, "A base value can be spread into a constructor's argument"),
  generateDetach: alwaysOn(flag, tree, "Children have no owner, so they can be moved"),
  generateWildcard: alwaysOn(flag, tree, "Wildcard content is kept"),
  generateAnyType: alwaysOn(flag, tree, "The content of anyType is kept"),
  generateInsertion: alwaysOn(texts("STREAM"), tree, "No code is generated for a kind of stream"),
  generateExtraction: alwaysOn(texts("STREAM"), tree, "No code is generated for a kind of stream"),
  generateElementType: alwaysOn(flag, tree, "Root elements have descriptors"),
  generateElementMap: alwaysOn(flag, tree, "Root elements have descriptors"),
  generateValidation: alwaysOn(flag, parser, "Skeletons validate"),

  customLiterals: cxxOnly(text("FILE"), both),
  build2Metadata: cxxOnly(text("NUMBER"), both),
  std: cxxOnly(text("VERSION"), both),
  charType: cxxOnly(text("TYPE"), both),
  charEncoding: cxxOnly(text("ENCODING"), both),
  includeWithBrackets: cxxOnly(flag, both),
  guardPrefix: cxxOnly(text("TEXT"), both),
  cxxSuffix: cxxOnly(text("SUFFIX"), both),
  cxxRegex: cxxOnly(text("REGEX"), both),
  ixxSuffix: cxxOnly(text("SUFFIX"), both),
  ixxRegex: cxxOnly(text("REGEX"), both),
  fwdSuffix: cxxOnly(text("SUFFIX"), both),
  fwdRegex: cxxOnly(text("REGEX"), both),
  ixxPrologue: cxxOnly(texts("TEXT"), both),
  ixxPrologueFile: cxxOnly(text("FILE"), both),
  ixxEpilogue: cxxOnly(texts("TEXT"), both),
  ixxEpilogueFile: cxxOnly(text("FILE"), both),
  fwdPrologue: cxxOnly(texts("TEXT"), both),
  fwdPrologueFile: cxxOnly(text("FILE"), both),
  fwdEpilogue: cxxOnly(texts("TEXT"), both),
  fwdEpilogueFile: cxxOnly(text("FILE"), both),
  exportSymbol: cxxOnly(text("SYMBOL"), both),
  exportXmlSchema: cxxOnly(flag, both),
  exportMaps: cxxOnly(flag, both),
  importMaps: cxxOnly(flag, both),
  polymorphicPlate: cxxOnly(text("NUMBER"), tree),
  orderContainer: cxxOnly(text("TYPE"), tree),
  suppressAssignment: cxxOnly(flag, tree),
  generateForward: cxxOnly(flag, tree),
  generateIntellisense: cxxOnly(flag, tree),
  modifierRegex: cxxOnly(texts("REGEX"), tree),
  oneModifierRegex: cxxOnly(texts("REGEX"), tree),
  optModifierRegex: cxxOnly(texts("REGEX"), tree),
  seqModifierRegex: cxxOnly(texts("REGEX"), tree),
  constRegex: cxxOnly(texts("REGEX"), tree),
  parts: cxxOnly(text("NUMBER"), tree),
  partsSuffix: cxxOnly(text("TEXT"), tree),
  xmlParser: cxxOnly(text("NAME"), parser),
};
