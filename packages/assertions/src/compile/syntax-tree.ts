// Expressions as XQueryX, the tree form that fontoxpath parses to.
import { reasonOf } from "@xsdbind/datatypes";
import { splitQName } from "@xsdbind/xml";
import fontoxpath, { type IDocumentWriter, type ISimpleNodesFactory } from "fontoxpath";
import { raise } from "../errors.js";

export interface Syntax {
  /** The local name of the XQueryX element. */
  readonly kind: string;
  readonly parts: Syntax[];
  readonly attributes: Record<string, string>;
  text: string;
}

/** Ends the name of the type in `element(a, T?)`, whose question mark fontoxpath cannot parse. */
export const NILLABLE = "\u00b7";

/** Literals and comments are matched only to be passed over. */
const NILLABLE_TYPE = /"[^"]*"|'[^']*'|\(:.*?(?::\)|$)|(\belement\s*\([^(),]+,\s*[^\s(),?]+)\s*\?(?=\s*\))/gs;

export function syntaxOf(kind: string, ...parts: Syntax[]): Syntax {
  return { kind, parts, attributes: {}, text: "" };
}

/** Parsing calls no other method of a factory or a writer. */
const builder = {
  createElementNS: (_namespace: string, name: string): Syntax => syntaxOf(splitQName(name)[1]),
  createTextNode: (text: string): string => text,
  createComment: (): string => "",
  insertBefore(parent: Syntax, child: Syntax | string): void {
    if (typeof child === "string") parent.text += child;
    else parent.parts.push(child);
  },
  setAttributeNS(element: Syntax, _namespace: string, name: string, value: string | null): void {
    if (value !== null) element.attributes[splitQName(name)[1]] = value;
  },
};

export function parse(source: string): Syntax {
  const options = { language: fontoxpath.Language.XPATH_3_1_LANGUAGE, annotateAst: false };
  const dom = builder as unknown as ISimpleNodesFactory & IDocumentWriter;
  const parsable = source.replace(NILLABLE_TYPE, (found, test?: string) => (test ? test + NILLABLE : found));
  let module: Syntax;
  try {
    module = fontoxpath.parseScript(parsable, options, dom, dom) as unknown as Syntax;
  } catch (error) {
    // Its message lists every token that could have come next.
    const place = /at <>:(\d+):(\d+)/.exec(reasonOf(error));
    return raise("XPST0003", `syntax error${place ? ` at ${place[1]}:${place[2]} of the expression` : ""}`);
  }
  return contentOf(partOf(module, "mainModule"), "queryBody");
}

export function isLiteral({ kind }: Syntax): boolean {
  return kind.endsWith("ConstantExpr");
}

export function findPart(syntax: Syntax, kind: string): Syntax | undefined {
  return syntax.parts.find((part) => part.kind === kind);
}

/** A part that the grammar demands, by its kind or its place. */
export function partOf(syntax: Syntax, which: string | number): Syntax {
  return (typeof which === "number" ? syntax.parts[which] : findPart(syntax, which)) ?? unsupported(syntax);
}

/** The expression that a part wraps. */
export function contentOf(syntax: Syntax, which: string | number): Syntax {
  return partOf(partOf(syntax, which), 0);
}

export function somePart(syntax: Syntax, holds: (part: Syntax) => boolean): boolean {
  return holds(syntax) || syntax.parts.some((part) => somePart(part, holds));
}

export function unsupported({ kind }: Syntax): never {
  return raise("XPST0003", `${kind} is no part of XPath`);
}
