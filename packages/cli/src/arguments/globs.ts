import { existsSync } from "node:fs";
import { isAbsolute, sep } from "node:path";
import { globSync, isDynamicPattern } from "tinyglobby";

/**
 * The files that a pattern matches, in order, for the shells that leave this to the program. Like a POSIX shell, it
 * keeps a word that matches nothing. The name of an existing file, or an address, is never a pattern.
 */
export function expandGlob(word: string): string[] {
  const pattern = word.replaceAll(sep, "/");
  if (!/[*?[{]/.test(word) || word.includes("://") || existsSync(word) || !isDynamicPattern(pattern))
    return [word];
  const paths = globSync(pattern, { absolute: isAbsolute(word), expandDirectories: false });
  return paths.length === 0 ? [word] : paths.sort();
}
