// Stores the parts of round-trip data that the writer puts between elements.
import type { Fields } from "../../core/model/fields.js";
import type { DocumentRoundTrip, Layout, LayoutNode } from "../../core/model/round-trip.js";
import { type EveryPart, present } from "./present.js";

export function storeLayout(layout: Layout): Fields | undefined {
  return present<EveryPart<Layout>>({
    before: layout.before?.map(copyLayoutNode),
    after: layout.after?.map(copyLayoutNode),
    isVerbatim: layout.isVerbatim,
    attributes: layout.attributes?.slice(),
  });
}

export function storeDocument(document: DocumentRoundTrip): Fields | undefined {
  return present<EveryPart<DocumentRoundTrip>>({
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
