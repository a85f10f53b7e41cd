import { isNCName, type NamespaceDeclaration, NamespaceScope } from "@xsdbind/xml";
import { quote } from "@xsdbind/datatypes";
import { type AnyAttribute, AnyElement, type AnyNode } from "../../core/model/any-element.js";
import { type Fields, isObject } from "../../core/model/fields.js";
import { setMemberRoundTrip } from "../../core/model/member-round-trips.js";
import { type KeptNode, type RoundTrip, setRoundTrip } from "../../core/model/round-trip.js";
import { type JsonConversion, partReader } from "./json-conversion.js";
import { readDocument, readLayout, readMarkup } from "./layout-reader.js";
import { type EveryPart, present } from "./present.js";
import { type RoundTripHolder, roundTripKeysOf, type StoredRoundTrip } from "./round-trip-keys.js";
import { type PrefixScope, scopeInside } from "./prefix-scope.js";
import { readSpelling } from "./spelling-reader.js";

/** Reads the name of a field in round-trip data; absent where the element has no fields. */
type FieldNameReader = (json: unknown, path: string) => string;

/** Reads round-trip data and the content of wildcards, trusting no part of them. */
export class MarkupReader {
  /** A DOCTYPE was read whose declarations may change what the document says. */
  hasInternalSubset = false;
  private readonly conversion: JsonConversion;
  private readonly keepsUnknown: boolean;

  constructor(conversion: JsonConversion, keepsUnknown: boolean) {
    this.conversion = conversion;
    this.keepsUnknown = keepsUnknown;
  }

  roundTrip(
    json: unknown,
    holder: RoundTripHolder,
    outer: PrefixScope,
    path: string,
    fieldOf?: FieldNameReader,
  ): RoundTrip {
    const { conversion } = this;
    const version = isObject(json) ? json["version"] : undefined;
    if (version !== undefined && version !== 1 && version !== 2) {
      const found = typeof version === "number" ? `version ${version}` : "an unknown version";
      conversion.log.abort("unsupported-version", `found ${found} of the JSON format, expected 1 or 2`, path);
    }
    const record = conversion.record(json, path, roundTripKeysOf(holder));
    const read = partReader(record, path);
    const flag = (value: unknown, at: string): true | undefined => conversion.constant(value, true, at);
    const string = (value: unknown, at: string): string => conversion.string(value, at);
    const namespaces = read("namespaces", (value, at) => this.declarations(value, at));
    const scope = scopeInside(outer, namespaces);
    for (const key of ["unknownAttributes", "lenient"]) read(key, (_value, at) => this.admitUnknown(at));
    const isRoot = conversion.depth === (holder === "value" ? 0 : 1) && holder !== "member";
    const document = read("document", (value, at) => readDocument(conversion, value, at));
    const roundTrip: RoundTrip = {
      ...present<EveryPart<Omit<StoredRoundTrip, "members">>>({
        namespaces,
        prefix: read("prefix", (value, at) => this.prefix(value, at)),
        attributes: read("attributes", (value, at) => this.attributes(value, at)),
        unknownAttributes: read("unknownAttributes", (value, at) => this.attributes(value, at)),
        type: read("type", (value, at) => {
          const { namespace, local } = conversion.record(value, at, ["namespace", "local"]);
          return [string(namespace, `${at}.namespace`), this.name(local, `${at}.local`)];
        }),
        text: read("text", string),
        wasEmpty: read("wasEmpty", flag),
        order: fieldOf && read("order", (value, at) => conversion.each(value, at, fieldOf)),
        kept: read("kept", (value, at) => this.kept(value, scope, at, fieldOf)),
        keptIn: read("keptIn", string),
        lenient: read("lenient", flag),
        layout: read("layout", (value, at) => readLayout(conversion, value, isRoot, at)),
        document,
        spelling: read("spelling", (value, at) => readSpelling(conversion, value, document?.doctype, at)),
      }),
    };
    this.hasInternalSubset ||= roundTrip.document?.doctype?.includes("[") ?? false;
    if (fieldOf && record["members"] !== undefined) {
      conversion.each(record["members"], `${path}.members`, (member, at) => {
        const { field, index = 0 } = conversion.record(member, at);
        const [name, place] = [fieldOf(field, `${at}.field`), this.index(index, 0, `${at}.index`)];
        setMemberRoundTrip(roundTrip, name, place, this.roundTrip(member, "member", scope, at));
      });
    }
    return roundTrip;
  }

  attributes(json: unknown, path: string): AnyAttribute[] {
    const { conversion } = this;
    return conversion.each(json, path, (attribute, at) => {
      const record = conversion.record(attribute, at, ["name", "namespace", "prefix", "value"]);
      const { name, namespace, prefix, value } = record;
      return {
        name: this.name(name, `${at}.name`),
        ...(namespace !== undefined && { namespace: conversion.string(namespace, `${at}.namespace`) }),
        ...(prefix !== undefined && { prefix: this.prefix(prefix, `${at}.prefix`) }),
        value: conversion.string(value, `${at}.value`),
      };
    });
  }

  node(json: unknown, outer: PrefixScope, path: string): AnyNode {
    if (typeof json === "string") return json;
    const isMarkup = isObject(json) && ("comment" in json || "target" in json);
    return isMarkup ? readMarkup(this.conversion, json, path) : this.element(json, outer, path);
  }

  element(json: unknown, outer: PrefixScope, path: string): AnyElement {
    const { conversion } = this;
    const keys = ["name", "namespace", "prefix", "attributes", "children", "$xml"];
    const record = conversion.record(json, path, keys);
    const element = new AnyElement({ name: "", namespaces: outer });
    if (!isObject(json)) return element;
    conversion.later(json, path, () => {
      const { name, namespace = "", prefix = "", attributes = [], children = [], $xml } = record;
      element.name = this.name(name, `${path}.name`);
      element.namespace = conversion.string(namespace, `${path}.namespace`);
      element.prefix = this.prefix(prefix, `${path}.prefix`);
      element.attributes = this.attributes(attributes, `${path}.attributes`);
      if ($xml !== undefined) this.readRoundTripOf(element, $xml, `${path}.$xml`);
      element.children = conversion.each(children, `${path}.children`, (child, at) =>
        this.node(child, element.namespaces, at),
      );
    });
    return element;
  }

  private readRoundTripOf(element: AnyElement, json: unknown, path: string): void {
    const { namespaces, ...roundTrip } = this.roundTrip(json, "any", undefined, path);
    const { scope }: Fields = isObject(json) ? json : {};
    if (scope === undefined) element.namespaces = scopeInside(element.namespaces, namespaces);
    else if (scope === "own") element.namespaces = new NamespaceScope(namespaces);
    else if (scope === "none") element.namespaces = undefined;
    else this.conversion.refuse(scope, '"own" or "none"', `${path}.scope`);
    if (Object.keys(roundTrip).length > 0) setRoundTrip(element, roundTrip);
  }

  private kept(
    json: unknown,
    scope: PrefixScope,
    path: string,
    fieldOf: FieldNameReader | undefined,
  ): KeptNode[] {
    // An offset that went back would write a part of a text twice.
    let offset = 0;
    return this.conversion.each(json, path, (each, at) => {
      const record = this.conversion.record(
        each,
        at,
        fieldOf ? ["node", "field", "index"] : ["node", "index"],
      );
      const node = this.node(record["node"], scope, `${at}.node`);
      if (typeof node === "string" || node instanceof AnyElement) this.admitUnknown(`${at}.node`);
      const field = record["field"] === undefined ? undefined : fieldOf?.(record["field"], `${at}.field`);
      const index = this.index(record["index"], field === undefined ? offset : 0, `${at}.index`);
      if (field === undefined) offset = index;
      return { node, field, index };
    });
  }

  /** The writer does not validate such content, so only the caller may let it in. */
  private admitUnknown(path: string): void {
    if (this.keepsUnknown) return;
    const message = 'found content that the schema does not allow, expected none without unknown: "keep"';
    this.conversion.log.report("invalid-value", message, path);
  }

  private declarations(json: unknown, path: string): NamespaceDeclaration[] {
    const { conversion } = this;
    return Object.entries(conversion.record(json, path)).map(([key, namespace]) => {
      const prefix = key.slice("xmlns:".length);
      if (key !== "xmlns" && !(key.startsWith("xmlns:") && isNCName(prefix)))
        conversion.log.report(
          "invalid-name",
          `found ${quote(key)}, expected "xmlns" or "xmlns:PREFIX"`,
          path,
        );
      return [prefix, conversion.string(namespace, path)];
    });
  }

  private index(json: unknown, least: number, path: string): number {
    if (typeof json === "number" && Number.isSafeInteger(json) && json >= least) return json;
    return this.conversion.refuse(json, `an integer from ${least}`, path) ?? least;
  }

  private prefix(json: unknown, path: string): string {
    return json === "" ? "" : this.name(json, path);
  }

  private name(json: unknown, path: string): string {
    if (typeof json === "string" && isNCName(json)) return json;
    return this.conversion.refuse(json, "an XML name without a colon", path) ?? "";
  }
}
