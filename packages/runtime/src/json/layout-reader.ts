// Reads the parts of a note that the writer puts between elements, with few checks of its own.
import { XmlError, XmlWriter } from "@xsdbind/xml";
import { anyTypeOf, globalComponents } from "../descriptors/descriptors.js";
import { XsdError } from "../issues/issue.js";
import type { AnyComment, AnyInstruction } from "../model/any-element.js";
import { isObject } from "../model/fields.js";
import { type DocumentNote, type Layout, type LayoutNode, noteOf } from "../model/note.js";
import { parse } from "../read/parse.js";
import type { Descent } from "./descent.js";

export function readLayout(descent: Descent, json: unknown, isRoot: boolean, path: string): Layout {
  const keys = ["before", "after", "isVerbatim", "attributes"];
  const { before, after, isVerbatim, attributes } = descent.record(json, path, keys);
  const layout: Layout = {};
  if (before !== undefined) layout.before = readNodes(descent, before, isRoot, `${path}.before`);
  if (after !== undefined) layout.after = readNodes(descent, after, false, `${path}.after`);
  if (isVerbatim === true) layout.isVerbatim = true;
  else if (isVerbatim !== undefined) descent.refuse(isVerbatim, "true", `${path}.isVerbatim`);
  if (attributes !== undefined)
    layout.attributes = descent.each(attributes, `${path}.attributes`, (name, at) =>
      descent.string(name, at),
    );
  return layout;
}

export function readDocumentNote(descent: Descent, json: unknown, path: string): DocumentNote {
  const keys = ["xmlVersion", "doctype", "prolog", "epilog", "lineEnd"];
  const { xmlVersion, doctype, prolog, epilog, lineEnd } = descent.record(json, path, keys);
  const note: DocumentNote = {};
  if (xmlVersion === "1.1") note.xmlVersion = xmlVersion;
  else if (xmlVersion !== undefined) descent.refuse(xmlVersion, '"1.1"', `${path}.xmlVersion`);
  if (typeof doctype === "string" && isOneDoctype(doctype, note.xmlVersion)) note.doctype = doctype;
  else if (doctype !== undefined) descent.refuse(doctype, "one well-formed DOCTYPE", `${path}.doctype`);
  if (prolog !== undefined) note.prolog = readNodes(descent, prolog, true, `${path}.prolog`);
  if (epilog !== undefined) note.epilog = readNodes(descent, epilog, true, `${path}.epilog`);
  if (lineEnd === "\r\n") note.lineEnd = lineEnd;
  else if (lineEnd !== undefined) descent.refuse(lineEnd, '"\\r\\n"', `${path}.lineEnd`);
  return note;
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
