import type { Options } from "@xsdbind/compiler/options";
import { expandGlob } from "./globs.js";
import type { ArgumentToken, OptionToken } from "./scanner.js";
import { failureAt } from "./word.js";

/** A schema's path, with the options that are for it alone if it has any. */
export type SchemaArgument = string | { readonly path: string; readonly options: Options };

/** What stands between two braces, or one schema without any. */
interface Group {
  readonly role: "leading" | "trailing" | "schemas";
  readonly start: ArgumentToken;
  readonly options: OptionToken[];
  readonly paths: string[];
}

/** Sorts tokens into general options and schemas: `{ OPTION... }+ SCHEMA +{ OPTION... }`, or `{ SCHEMA... }` for several. */
export function groupArguments(
  tokens: Iterable<ArgumentToken>,
  optionsFrom: (tokens: readonly OptionToken[]) => Options,
): {
  options: Options;
  schemas: SchemaArgument[];
} {
  const general: OptionToken[] = [];
  const packs: { paths: string[]; options: OptionToken[] }[] = [];
  let leading: Group[] = [];
  let previous: (typeof packs)[number] | undefined;
  for (const item of itemsOf(tokens)) {
    if ("kind" in item) {
      refuseUnattached(leading);
      general.push(item);
      previous = undefined;
    } else if (item.role === "leading") {
      leading.push(item);
      previous = undefined;
    } else if (item.role === "schemas") {
      previous = { paths: item.paths, options: leading.flatMap((group) => group.options) };
      packs.push(previous);
      leading = [];
    } else if (previous === undefined) throw failureAt(item.start.origin, "expected a schema before '+{'");
    else previous.options.push(...item.options);
  }
  refuseUnattached(leading);
  const schemas = packs.flatMap((pack): SchemaArgument[] => {
    const paths = pack.paths.flatMap(expandGlob);
    if (pack.options.length === 0) return paths;
    const options = optionsFrom(pack.options);
    return paths.map((path) => ({ path, options }));
  });
  return { options: optionsFrom(general), schemas };
}

function refuseUnattached([group]: readonly Group[]): void {
  if (group !== undefined) throw failureAt(group.start.origin, "expected a schema after '}+'");
}

function* itemsOf(tokens: Iterable<ArgumentToken>): Generator<Group | OptionToken> {
  let open: Omit<Group, "role"> | undefined;
  for (const token of tokens) {
    if (token.kind === "option") {
      if (open === undefined) yield token;
      else open.options.push(token);
    } else if (token.kind === "operand") {
      if (open === undefined) yield { role: "schemas", start: token, options: [], paths: [token.text] };
      else open.paths.push(token.text);
    } else if (open === undefined && (token.kind === "{" || token.kind === "+{")) {
      open = { start: token, options: [], paths: [] };
    } else if (
      open !== undefined &&
      (token.kind === "}" || (token.kind === "}+" && open.start.kind === "{"))
    ) {
      yield closed(open, token);
      open = undefined;
    } else
      throw failureAt(
        token.origin,
        `unexpected '${token.kind}'; write '\\${token.kind}' for the text itself`,
      );
  }
  if (open !== undefined) throw failureAt(open.start.origin, `'${open.start.kind}' is never closed`);
}

function closed(group: Omit<Group, "role">, end: ArgumentToken): Group {
  const role = end.kind === "}+" ? "leading" : group.start.kind === "+{" ? "trailing" : "schemas";
  const [option] = group.options;
  if (role === "schemas" && option !== undefined) {
    const message = `option '${option.text}' is in a group of schemas; a group of options ends in '}+' or starts with '+{'`;
    throw failureAt(option.origin, message);
  }
  if (role !== "schemas" && group.paths.length > 0) {
    throw failureAt(group.start.origin, `expected only options in this group, found '${group.paths[0]}'`);
  }
  return { ...group, role };
}
