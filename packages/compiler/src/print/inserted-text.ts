import { reasonOf } from "@xsdbind/datatypes";
import type { SchemaDocument } from "@xsdbind/frontend";
import type { Module } from "@xsdbind/printer";
import type { Compilation } from "../compilation.js";

/** Gives a module its prologue and epilogue. `document` is the schema that it comes from, if any. */
export function withInsertedText(
  module: Module,
  document: SchemaDocument | undefined,
  compilation: Compilation,
): Module {
  const settings = compilation.settingsFor(document);
  const kind = kindOf(module, document);
  const lines = (general: readonly string[], own: readonly string[] = []): readonly string[] =>
    own.length > 0 ? own : general;
  const content = (path: string | undefined): string[] => (path === undefined ? [] : read(path, compilation));

  const prologue = [
    ...lines(settings.prologue, kind && settings[`${kind}Prologue`]),
    ...content((kind && settings[`${kind}PrologueFile`]) ?? settings.prologueFile),
    module.prologue,
  ];
  const epilogue = [
    module.epilogue,
    ...content((kind && settings[`${kind}EpilogueFile`]) ?? settings.epilogueFile),
    ...lines(settings.epilogue, kind && settings[`${kind}Epilogue`]),
  ];
  return { ...module, prologue: joined(prologue), epilogue: joined(epilogue) };
}

function kindOf(
  { path, declarations }: Module,
  document: SchemaDocument | undefined,
): "cxx" | "hxx" | undefined {
  if (path.endsWith(".binding")) return "cxx";
  return document || !declarations[Symbol.iterator]().next().done ? "hxx" : undefined;
}

function joined(parts: readonly (string | undefined)[]): string {
  return parts.filter((part) => part !== undefined).join("\n");
}

function read(path: string, compilation: Compilation): string[] {
  try {
    return [compilation.readText(path).trimEnd()];
  } catch (error) {
    compilation.fail("unreadable-file", `cannot read "${path}": ${reasonOf(error)}`);
    return [];
  }
}
