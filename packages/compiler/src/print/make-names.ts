// How GNU Make spells a path in a rule.

export function target(path: string): string {
  // "&:" would start a rule with grouped targets.
  return escaped(path).replaceAll("%", "\\%").replace(/&$/, "& ");
}

export function prerequisite(path: string): string {
  return escaped(path).replaceAll("|", "\\|");
}

/** Keeps a name from matching other files. Make keeps the backslashes if the file is missing, so not for outputs. */
export function literal(name: string): string {
  return name.replace(/[*?[]/g, "\\$&");
}

/** Why no spelling of a path works, if none does. */
export function faultAsMakeName(path: string): string | undefined {
  if (/\p{Cc}/u.test(path)) return "it holds a control character";
  if (path.endsWith(" ")) return "it ends in a space";
  return /.\(.+\)$/.test(path) ? "it would be a member of an archive" : undefined;
}

function escaped(path: string): string {
  return (
    path
      .replaceAll("\\", "/")
      .replaceAll("$", "$$$$")
      // Make for Windows knows the colon of a drive.
      .replace(/[ #;]|(?<!^[a-z]):|:(?!\/)/gi, "\\$&")
      // Make looks for these two before it expands a line, so a function hides them.
      .replace(/[;=]/g, "$$(strip $&)")
  );
}
