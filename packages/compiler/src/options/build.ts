import { commands } from "./commands.js";
import { option, type OptionDeclaration, toggle, type OptionScope } from "./declaration.js";
import { count, path, regexes, text, texts } from "./values.js";

const build = { group: "Building", commands: ["tree", "parser"] } as const;
const forMake = { group: "File lists and dependencies", commands: ["tree", "parser"] } as const;
const inserted = { group: "Prologues and epilogues", commands: ["tree", "parser"] } as const;

function file(scope: OptionScope, description: string): OptionDeclaration<string | undefined> {
  return option<string | undefined>(path("FILE"), { ...scope, default: undefined, description });
}

function lines(where: string): OptionDeclaration<readonly string[]> {
  return option(texts("TEXT"), { ...inserted, default: [], description: `A line for the ${where}` });
}

export const buildOptions = {
  customModule: option(texts("SPECIFIER[=NAME,NAME]"), {
    group: "Custom types",
    commands: ["tree"],
    default: [],
    description: "A module that exports custom types: a path from the output folder, or a package",
  }),

  check: toggle(build, "Write nothing, and fail if the output is not up to date"),
  watch: toggle(build, "Generate again whenever a file that was read changes"),
  clean: toggle(build, "Remove generated files in the output folder that this run does not write"),
  prettier: toggle(build, "Format the output with the project's Prettier and its configuration"),
  showSloc: toggle(build, "Print how many lines of code each generated file has"),
  slocLimit: option(count, {
    ...build,
    default: 0,
    description: "Fail if more lines of code than this are generated; 0 for no limit",
  }),
  disableWarning: option(texts("ID"), {
    ...build,
    commands,
    default: [],
    description: "Silence the warnings that have this id, or all of them with 'all'",
  }),
  disableFullCheck: toggle(
    { ...build, commands },
    "Do not report ambiguous content models or their faulty restrictions",
  ),

  prologue: lines("top of each module that has no prologue of its own kind"),
  epilogue: lines("end of each module that has no epilogue of its own kind"),
  prologueFile: file(inserted, "Like --prologue, with the text in a file"),
  epilogueFile: file(inserted, "Like --epilogue, with the text in a file"),
  hxxPrologue: lines("top of each model module"),
  hxxEpilogue: lines("end of each model module"),
  hxxPrologueFile: file(inserted, "Like --hxx-prologue, with the text in a file"),
  hxxEpilogueFile: file(inserted, "Like --hxx-epilogue, with the text in a file"),
  cxxPrologue: lines("top of each binding module"),
  cxxEpilogue: lines("end of each binding module"),
  cxxPrologueFile: file(inserted, "Like --cxx-prologue, with the text in a file"),
  cxxEpilogueFile: file(inserted, "Like --cxx-epilogue, with the text in a file"),

  fileList: file(forMake, "Write the names of the generated files to FILE, or with '-' to standard output"),
  fileListOnly: toggle(forMake, "Write the file list, but no code"),
  fileListPrologue: option(text("TEXT"), {
    ...forMake,
    default: "",
    description: "What the file list starts with",
  }),
  fileListEpilogue: option(text("TEXT"), {
    ...forMake,
    default: "",
    description: "What the file list ends with",
  }),
  fileListDelim: option(text("TEXT"), {
    ...forMake,
    default: "\\n",
    description: "What stands between the names in the file list",
  }),
  generateDep: toggle(forMake, "Also write a make rule that lists all the files that were read"),
  generateDepOnly: toggle(forMake, "Write the make rule, but no code"),
  depPhony: toggle(forMake, "Add an empty rule for each prerequisite but the named schemas"),
  depTarget: option(texts("TARGET"), {
    ...forMake,
    default: [],
    description: "A target of the make rule, in place of the generated files",
  }),
  depSuffix: option(text("TEXT"), {
    ...forMake,
    default: ".d",
    description: "What the make rule's file ends in",
  }),
  depRegex: option<string | undefined>(
    { ...text("REGEX"), faultIn: (rule) => regexes.faultIn?.(rule === undefined ? [] : [rule]) },
    { ...forMake, default: undefined, description: "Name the make rule's file after the first schema's" },
  ),
  depFile: file(forMake, "Write the make rule to FILE, or with '-' to standard output"),
};
