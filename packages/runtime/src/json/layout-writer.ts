// Stores the parts of a note that the writer puts between elements.
import type { Fields } from "../model/fields.js";
import type { DocumentNote, Layout, LayoutNode } from "../model/note.js";
import { type EveryPart, present } from "./present.js";

export function storeLayout(layout: Layout): Fields | undefined {
  return present<EveryPart<Layout>>({
    before: layout.before?.map(copyLayoutNode),
    after: layout.after?.map(copyLayoutNode),
    isVerbatim: layout.isVerbatim,
    attributes: layout.attributes?.slice(),
  });
}

export function storeDocumentNote(document: DocumentNote): Fields | undefined {
  return present<EveryPart<DocumentNote>>({
    xmlVersion: document.xmlVersion,
    doctype: document.doctype,
    prolog: document.prolog?.map(copyLayoutNode),
    epilog: document.epilog?.map(copyLayoutNode),
    lineEnd: document.lineEnd,
  });
}

function copyLayoutNode(node: LayoutNode): LayoutNode {
  return typeof node === "string" ? node : { ...node };
}
