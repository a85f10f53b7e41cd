// Stores the parts of round-trip data that the writer puts between elements.
import type { Fields } from "../../core/model/fields.js";
import type { DocumentRoundTrip, Layout, LayoutNode } from "../../core/model/round-trip.js";
import type { RoundTripJson } from "./json-types.js";
import { type EveryPart, present } from "./present.js";

/** Holds what is stored to the keys of its public type. */
type StoredAs<Part extends keyof RoundTripJson> = Record<keyof NonNullable<RoundTripJson[Part]>, unknown>;

/** Only a document that is of version 2 anyway says what indentation an element had around it. */
export function storeLayout(layout: Layout, isSpelt: boolean): Fields | undefined {
  return present<EveryPart<Layout>>({
    before: layout.before?.map(copyLayoutNode),
    after: layout.after?.map(copyLayoutNode),
    trailing: layout.trailing?.map(copyLayoutNode),
    outerIndent: isSpelt ? layout.outerIndent : undefined,
    isVerbatim: layout.isVerbatim,
    attributes: layout.attributes?.slice(),
  } satisfies StoredAs<"layout">);
}

export function storeDocument(document: DocumentRoundTrip): Fields | undefined {
  return present<EveryPart<DocumentRoundTrip>>({
    rootName: document.rootName,
    xmlVersion: document.xmlVersion,
    standalone: document.standalone,
    doctype: document.doctype,
    prolog: document.prolog?.map(copyLayoutNode),
    epilog: document.epilog?.map(copyLayoutNode),
    lineEnd: document.lineEnd,
    spelling: document.spelling && { ...document.spelling },
  } satisfies StoredAs<"document">);
}

function copyLayoutNode(node: LayoutNode): LayoutNode {
  return typeof node === "string" ? node : { ...node };
}
