// Reads the parts of round-trip data that the writer puts between elements, with few checks of its own.
import { dtdOf, isWhitespace, XmlError, XmlWriter } from "@xsdbind/xml";
import type { AnyComment, AnyInstruction } from "../../core/model/any-element.js";
import { isObject } from "../../core/model/fields.js";
import type { DocumentRoundTrip, Layout, LayoutNode } from "../../core/model/round-trip.js";
import { isRootName } from "../../core/plan/root-plan.js";
import { type JsonConversion, partReader } from "./json-conversion.js";
import { type EveryPart, present } from "./present.js";
import { readDocumentSpelling } from "./spelling-reader.js";

export function readLayout(conversion: JsonConversion, json: unknown, isRoot: boolean, path: string): Layout {
  const keys: (keyof Layout)[] = ["before", "after", "trailing", "outerIndent", "isVerbatim", "attributes"];
  const read = partReader(conversion.record(json, path, keys), path);
  const string = (name: unknown, at: string): string => conversion.string(name, at);
  const parts: EveryPart<Layout> = {
    before: read("before", (value, at) => readNodes(conversion, value, isRoot, at)),
    after: read("after", (value, at) => readNodes(conversion, value, false, at)),
    trailing: read("trailing", (value, at) => readNodes(conversion, value, true, at)),
    outerIndent: read("outerIndent", (value, at) =>
      typeof value === "string" && isWhitespace(value) ? value : conversion.refuse(value, "white space", at),
    ),
    isVerbatim: read("isVerbatim", (value, at) => conversion.constant(value, true, at)),
    attributes: read("attributes", (value, at) => conversion.each(value, at, string)),
  };
  return present(parts) ?? {};
}

export function readDocument(conversion: JsonConversion, json: unknown, path: string): DocumentRoundTrip {
  const keys: (keyof DocumentRoundTrip)[] = [
    "rootName",
    "xmlVersion",
    "standalone",
    "doctype",
    "prolog",
    "epilog",
    "lineEnd",
    "spelling",
  ];
  const read = partReader(conversion.record(json, path, keys), path);
  const xmlVersion = read("xmlVersion", (value, at) => conversion.constant(value, "1.1", at));
  const standalone = read("standalone", (value, at) =>
    typeof value === "boolean" ? value : conversion.refuse(value, "a boolean", at),
  );
  const parts: EveryPart<DocumentRoundTrip> = {
    rootName: read("rootName", (value, at) =>
      isRootName(value) ? value : conversion.refuse(value, "an XML name", at),
    ),
    xmlVersion,
    standalone,
    spelling: read("spelling", (value, at) =>
      readDocumentSpelling(conversion, value, xmlVersion, standalone, at),
    ),
    doctype: read("doctype", (value, at) =>
      typeof value === "string" && dtdOf(value, xmlVersion)
        ? value
        : conversion.refuse(value, "one well-formed DOCTYPE", at),
    ),
    prolog: read("prolog", (value, at) => readNodes(conversion, value, true, at)),
    epilog: read("epilog", (value, at) => readNodes(conversion, value, true, at)),
    lineEnd: read("lineEnd", (value, at) => conversion.constant(value, "\r\n", at)),
  };
  return present(parts) ?? {};
}

export function readMarkup(
  conversion: JsonConversion,
  json: unknown,
  path: string,
): AnyComment | AnyInstruction {
  const isComment = isObject(json) && "comment" in json;
  const { comment, target, data } = conversion.record(
    json,
    path,
    isComment ? ["comment"] : ["target", "data"],
  );
  const node = isComment
    ? { comment: conversion.string(comment, `${path}.comment`) }
    : { target: conversion.string(target, `${path}.target`), data: conversion.string(data, `${path}.data`) };
  // Checked here because a node may be written only after the model has changed.
  try {
    if (node.comment === undefined) new XmlWriter().processingInstruction(node.target, node.data);
    else new XmlWriter().comment(node.comment);
  } catch (error) {
    if (!(error instanceof XmlError)) throw error;
    conversion.log.report(error.code, error.message, path);
  }
  return node;
}

function readNodes(
  conversion: JsonConversion,
  json: unknown,
  isOutsideRoot: boolean,
  path: string,
): LayoutNode[] {
  // A carriage return is written as a reference, which cannot stand outside the root.
  const whiteSpace = isOutsideRoot ? /^[ \t\n]*$/ : /^[ \t\n\r]*$/;
  return conversion.each(json, path, (node, at) => {
    if (typeof node !== "string") return readMarkup(conversion, node, at);
    return whiteSpace.test(node) ? node : (conversion.refuse(node, "white space", at) ?? "");
  });
}
