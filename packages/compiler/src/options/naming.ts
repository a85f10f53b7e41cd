import { commands } from "./commands.js";
import { option, type OptionDeclaration, toggle } from "./declaration.js";
import { oneOf, type OptionValue, regexes, texts } from "./values.js";

const naming = { group: "Naming", commands: ["tree", "parser"] } as const;
const roots = { group: "Root elements", commands: ["tree", "parser"] } as const;
const treeRoots = { ...roots, commands: ["tree"] } as const;

function listOf(
  value: OptionValue<readonly string[]>,
  description: string,
): OptionDeclaration<readonly string[]> {
  return option(value, { ...naming, default: [], description });
}

function shaped(placeholder: string, shape: RegExp): OptionValue<readonly string[]> {
  return texts(placeholder, (text) =>
    shape.test(text) ? undefined : `expected ${placeholder}, found '${text}'`,
  );
}

export const namingOptions = {
  typeNaming: option(oneOf("ucc", "java", "knr"), {
    ...naming,
    default: "ucc",
    description: "The style of type names: LineItem (ucc, java), or the schema's own, as in line_item (knr)",
  }),
  functionNaming: option(oneOf("lcc", "java", "ucc", "knr"), {
    ...naming,
    default: "lcc",
    description:
      "The style of fields and root functions: unitPrice (lcc, java), UnitPrice (ucc) or unit_price (knr)",
  }),
  keepNames: toggle(
    naming,
    "Name types, fields and enumerators as the schema does, as far as TypeScript allows",
  ),
  renameMember: listOf(
    shaped("TYPE.MEMBER=NAME", /^.+\..+=[^=]+$/),
    "Name one field of one type; @MEMBER is an attribute",
  ),
  reservedName: listOf(shaped("NAME[=OTHER]", /^[^=]/), "Never use NAME: use OTHER, or add an underscore"),
  typeRegex: listOf(regexes, "Rename types; the subject is 'namespace name'"),
  elementTypeRegex: listOf(
    regexes,
    "Rename the descriptors of global elements; the subject is 'namespace name'",
  ),
  accessorRegex: listOf(regexes, "Rename fields; the subject is the name of the element or attribute"),
  oneAccessorRegex: listOf(regexes, "Rename required fields; tried before --accessor-regex"),
  optAccessorRegex: listOf(regexes, "Rename optional fields; tried before --accessor-regex"),
  seqAccessorRegex: listOf(regexes, "Rename array fields; tried before --accessor-regex"),
  parserRegex: {
    ...listOf(regexes, "Rename parse functions; the subject is the element's name"),
    commands: treeRoots.commands,
  },
  serializerRegex: {
    ...listOf(regexes, "Rename serialize functions; the subject is the element's name"),
    commands: treeRoots.commands,
  },
  enumeratorRegex: listOf(regexes, "Rename the keys of enumerations; the subject is the value"),
  nameRegexTrace: toggle(naming, "Trace the regexes for types, fields, functions and enumerators"),
  anonymousRegex: listOf(regexes, "Name anonymous types; the subject is 'file namespace type/member'"),
  anonymousRegexTrace: toggle(naming, "Trace --anonymous-regex"),
  preserveAnonymous: toggle(naming, "Make it an error for an element or attribute to have an anonymous type"),
  showAnonymous: toggle(naming, "Report each element and attribute that has an anonymous type"),
  namespaceMap: listOf(
    shaped("NAMESPACE=NAME", /=/),
    "Export a namespace as the group NAME; a::b becomes a_b",
  ),
  namespaceRegex: listOf(regexes, "Name the groups of namespaces; the subject is 'file namespace'"),
  namespaceRegexTrace: toggle(naming, "Trace --namespace-regex"),
  rootElement: option(shaped("NAME", /./), {
    ...roots,
    default: [],
    description: "Make this global element a root, and others only if asked",
  }),
  rootElementFirst: toggle(roots, "Make the first global element a root, and others only if asked"),
  rootElementLast: toggle(roots, "Make the last global element a root, and others only if asked"),
  rootElementAll: toggle(treeRoots, "Make every global element a root, which is the default"),
  rootElementNone: toggle(treeRoots, "Make no element a root"),
  prune: toggle(roots, "Generate only what the roots reach, in fewer modules; wildcards then know only that"),
  operation: option(shaped("NAME", /./), {
    ...roots,
    commands,
    default: [],
    description:
      "Take only this operation of a WSDL, and generate only what it reaches; sample prints its request",
  }),
  suppressParsing: toggle(treeRoots, "Generate no parse functions"),
  generateDefaultCtor: toggle(treeRoots, "Let constructors leave out required members, to be set later"),
  omitDefaultAttributes: toggle(
    treeRoots,
    "Make serialize functions leave out attributes that have their default or fixed value",
  ),
};
