import type { Context, Result, Section } from "./section.js";

export const SECTION_NAMES = [
  "parse",
  "corpus",
  "messages",
  "serialize",
  "soap",
  "memory",
  "scaling",
  "generate",
  "startup",
  "tsc",
  "size",
];
export const NEED_CORPUS = ["corpus", "generate", "startup", "tsc", "size"];

/** Imports on demand, since the peers may only just have been installed. */
export async function runSection(context: Context, name: string): Promise<Result> {
  const section: Section = (await import(`./sections/${name}.js`))[name];
  return section(context);
}
