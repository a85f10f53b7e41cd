// Reads the parts of a note that the writer puts between elements, with few checks of its own.
import { XmlError, XmlWriter } from "@xsdbind/xml";
import { anyTypeOf, globalComponents } from "../descriptors/globals.js";
import { XsdError } from "../issues/issue.js";
import type { AnyComment, AnyInstruction } from "../model/any-element.js";
import { isObject } from "../model/fields.js";
import { type DocumentNote, type Layout, type LayoutNode, noteOf } from "../model/note.js";
import { parse } from "../read/parse.js";
import { type Descent, partReader } from "./descent.js";
import { type EveryPart, present } from "./present.js";

export function readLayout(descent: Descent, json: unknown, isRoot: boolean, path: string): Layout {
  const keys: (keyof Layout)[] = ["before", "after", "isVerbatim", "attributes"];
  const read = partReader(descent.record(json, path, keys), path);
  const string = (name: unknown, at: string): string => descent.string(name, at);
  const parts: EveryPart<Layout> = {
    before: read("before", (value, at) => readNodes(descent, value, isRoot, at)),
    after: read("after", (value, at) => readNodes(descent, value, false, at)),
    isVerbatim: read("isVerbatim", (value, at) => descent.constant(value, true, at)),
    attributes: read("attributes", (value, at) => descent.each(value, at, string)),
  };
  return present(parts) ?? {};
}

export function readDocumentNote(descent: Descent, json: unknown, path: string): DocumentNote {
  const keys: (keyof DocumentNote)[] = ["xmlVersion", "doctype", "prolog", "epilog", "lineEnd"];
  const read = partReader(descent.record(json, path, keys), path);
  const xmlVersion = read("xmlVersion", (value, at) => descent.constant(value, "1.1", at));
  const parts: EveryPart<DocumentNote> = {
    xmlVersion,
    doctype: read("doctype", (value, at) =>
      typeof value === "string" && isOneDoctype(value, xmlVersion)
        ? value
        : descent.refuse(value, "one well-formed DOCTYPE", at),
    ),
    prolog: read("prolog", (value, at) => readNodes(descent, value, true, at)),
    epilog: read("epilog", (value, at) => readNodes(descent, value, true, at)),
    lineEnd: read("lineEnd", (value, at) => descent.constant(value, "\r\n", at)),
  };
  return present(parts) ?? {};
}

export function readMarkup(descent: Descent, json: unknown, path: string): AnyComment | AnyInstruction {
  const isComment = isObject(json) && "comment" in json;
  const { comment, target, data } = descent.record(json, path, isComment ? ["comment"] : ["target", "data"]);
  const node = isComment
    ? { comment: descent.string(comment, `${path}.comment`) }
    : { target: descent.string(target, `${path}.target`), data: descent.string(data, `${path}.data`) };
  // Checked here because a node may be written only after the model has changed.
  try {
    if (node.comment === undefined) new XmlWriter().processingInstruction(node.target, node.data);
    else new XmlWriter().comment(node.comment);
  } catch (error) {
    if (!(error instanceof XmlError)) throw error;
    descent.log.report(error.code, error.message, path);
  }
  return node;
}

function readNodes(descent: Descent, json: unknown, isOutsideRoot: boolean, path: string): LayoutNode[] {
  // A carriage return is written as a reference, which cannot stand outside the root.
  const whiteSpace = isOutsideRoot ? /^[ \t\n]*$/ : /^[ \t\n\r]*$/;
  return descent.each(json, path, (node, at) => {
    if (typeof node !== "string") return readMarkup(descent, node, at);
    return whiteSpace.test(node) ? node : (descent.refuse(node, "white space", at) ?? "");
  });
}

/** Whether a reader finds a DOCTYPE in the markup and nothing else. */
function isOneDoctype(markup: string, xmlVersion = "1.0"): boolean {
  const anything = anyTypeOf(globalComponents(() => ({ elements: [], attributes: [], types: [] })));
  try {
    const root = parse(anything, `<?xml version="${xmlVersion}"?>${markup}<_/>`);
    return noteOf(root)?.document?.doctype === markup;
  } catch (error) {
    if (error instanceof XsdError) return false;
    throw error;
  }
}
