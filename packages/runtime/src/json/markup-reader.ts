import { quote } from "@xsdbind/datatypes";
import { isNCName, type NamespaceDeclaration, NamespaceScope } from "@xsdbind/xml";
import { type AnyAttribute, AnyElement, type AnyNode } from "../model/any-element.js";
import { type Fields, isObject } from "../model/fields.js";
import { setMemberNote } from "../model/member-notes.js";
import { type KeptNode, type Note, setNote } from "../model/note.js";
import { type Descent, partReader } from "./descent.js";
import { readDocumentNote, readLayout, readMarkup } from "./layout-reader.js";
import { type NoteHolder, noteKeysOf, type StoredNote } from "./note-keys.js";
import { type EveryPart, present } from "./present.js";
import { type Scope, scopeInside } from "./scope.js";

/** Reads the name of a field in a note; absent where the element has no fields. */
type FieldReader = (json: unknown, path: string) => string;

/** Reads notes and the content of wildcards, trusting no part of them. */
export class MarkupReader {
  /** A DOCTYPE was read whose declarations may change what the document says. */
  hasInternalSubset = false;
  private readonly descent: Descent;
  private readonly keepsUnknown: boolean;

  constructor(descent: Descent, keepsUnknown: boolean) {
    this.descent = descent;
    this.keepsUnknown = keepsUnknown;
  }

  note(json: unknown, holder: NoteHolder, outer: Scope, path: string, fieldOf?: FieldReader): Note {
    const { descent } = this;
    const version = isObject(json) ? json["version"] : undefined;
    if (version !== undefined && version !== 1) {
      const found = typeof version === "number" ? `version ${version}` : "an unknown version";
      descent.log.abort("unsupported-version", `found ${found} of the JSON format, expected 1`, path);
    }
    const record = descent.record(json, path, noteKeysOf(holder));
    const read = partReader(record, path);
    const flag = (value: unknown, at: string): true | undefined => descent.constant(value, true, at);
    const string = (value: unknown, at: string): string => descent.string(value, at);
    const namespaces = read("namespaces", (value, at) => this.declarations(value, at));
    const scope = scopeInside(outer, namespaces);
    for (const key of ["unknownAttributes", "lenient"]) read(key, (_value, at) => this.admitUnknown(at));
    const isRoot = descent.depth === (holder === "value" ? 0 : 1) && holder !== "member";
    const note: Note = {
      ...present<EveryPart<Omit<StoredNote, "members">>>({
        namespaces,
        prefix: read("prefix", (value, at) => this.prefix(value, at)),
        attributes: read("attributes", (value, at) => this.attributes(value, at)),
        unknownAttributes: read("unknownAttributes", (value, at) => this.attributes(value, at)),
        type: read("type", (value, at) => {
          const { namespace, local } = descent.record(value, at, ["namespace", "local"]);
          return [string(namespace, `${at}.namespace`), this.name(local, `${at}.local`)];
        }),
        text: read("text", string),
        wasEmpty: read("wasEmpty", flag),
        order: fieldOf && read("order", (value, at) => descent.each(value, at, fieldOf)),
        kept: read("kept", (value, at) => this.kept(value, scope, at, fieldOf)),
        keptIn: read("keptIn", string),
        lenient: read("lenient", flag),
        layout: read("layout", (value, at) => readLayout(descent, value, isRoot, at)),
        document: read("document", (value, at) => readDocumentNote(descent, value, at)),
      }),
    };
    this.hasInternalSubset ||= note.document?.doctype?.includes("[") ?? false;
    if (fieldOf && record["members"] !== undefined) {
      descent.each(record["members"], `${path}.members`, (member, at) => {
        const { field, index = 0 } = descent.record(member, at);
        const [name, place] = [fieldOf(field, `${at}.field`), this.index(index, 0, `${at}.index`)];
        setMemberNote(note, name, place, this.note(member, "member", scope, at));
      });
    }
    return note;
  }

  attributes(json: unknown, path: string): AnyAttribute[] {
    const { descent } = this;
    return descent.each(json, path, (attribute, at) => {
      const record = descent.record(attribute, at, ["name", "namespace", "prefix", "value"]);
      const { name, namespace, prefix, value } = record;
      return {
        name: this.name(name, `${at}.name`),
        ...(namespace !== undefined && { namespace: descent.string(namespace, `${at}.namespace`) }),
        ...(prefix !== undefined && { prefix: this.prefix(prefix, `${at}.prefix`) }),
        value: descent.string(value, `${at}.value`),
      };
    });
  }

  node(json: unknown, outer: Scope, path: string): AnyNode {
    if (typeof json === "string") return json;
    const isMarkup = isObject(json) && ("comment" in json || "target" in json);
    return isMarkup ? readMarkup(this.descent, json, path) : this.element(json, outer, path);
  }

  element(json: unknown, outer: Scope, path: string): AnyElement {
    const { descent } = this;
    const keys = ["name", "namespace", "prefix", "attributes", "children", "$xml"];
    const record = descent.record(json, path, keys);
    const element = new AnyElement({ name: "", namespaces: outer });
    if (!isObject(json)) return element;
    descent.later(json, path, () => {
      const { name, namespace = "", prefix = "", attributes = [], children = [], $xml } = record;
      element.name = this.name(name, `${path}.name`);
      element.namespace = descent.string(namespace, `${path}.namespace`);
      element.prefix = this.prefix(prefix, `${path}.prefix`);
      element.attributes = this.attributes(attributes, `${path}.attributes`);
      if ($xml !== undefined) this.noteElement(element, $xml, `${path}.$xml`);
      element.children = descent.each(children, `${path}.children`, (child, at) =>
        this.node(child, element.namespaces, at),
      );
    });
    return element;
  }

  private noteElement(element: AnyElement, json: unknown, path: string): void {
    const { namespaces, ...note } = this.note(json, "any", undefined, path);
    const { scope }: Fields = isObject(json) ? json : {};
    if (scope === undefined) element.namespaces = scopeInside(element.namespaces, namespaces);
    else if (scope === "own") element.namespaces = new NamespaceScope(namespaces);
    else if (scope === "none") element.namespaces = undefined;
    else this.descent.refuse(scope, '"own" or "none"', `${path}.scope`);
    if (Object.keys(note).length > 0) setNote(element, note);
  }

  private kept(json: unknown, scope: Scope, path: string, fieldOf: FieldReader | undefined): KeptNode[] {
    // An offset that went back would write a part of a text twice.
    let offset = 0;
    return this.descent.each(json, path, (each, at) => {
      const record = this.descent.record(each, at, fieldOf ? ["node", "field", "index"] : ["node", "index"]);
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
    this.descent.log.report("invalid-value", message, path);
  }

  private declarations(json: unknown, path: string): NamespaceDeclaration[] {
    const { descent } = this;
    return Object.entries(descent.record(json, path)).map(([key, namespace]) => {
      const prefix = key.slice("xmlns:".length);
      if (key !== "xmlns" && !(key.startsWith("xmlns:") && isNCName(prefix)))
        descent.log.report("invalid-name", `found ${quote(key)}, expected "xmlns" or "xmlns:PREFIX"`, path);
      return [prefix, descent.string(namespace, path)];
    });
  }

  private index(json: unknown, least: number, path: string): number {
    if (typeof json === "number" && Number.isSafeInteger(json) && json >= least) return json;
    return this.descent.refuse(json, `an integer from ${least}`, path) ?? least;
  }

  private prefix(json: unknown, path: string): string {
    return json === "" ? "" : this.name(json, path);
  }

  private name(json: unknown, path: string): string {
    if (typeof json === "string" && isNCName(json)) return json;
    return this.descent.refuse(json, "an XML name without a colon", path) ?? "";
  }
}
