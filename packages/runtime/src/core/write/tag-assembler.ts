import {
  createStartTag,
  isNCName,
  type NamespaceDeclaration,
  qualifiedName,
  type StartTag,
  XSD_NAMESPACE,
  XSI_NAMESPACE,
} from "@xsdbind/xml";
import type { WriteContext, XsdVersion } from "@xsdbind/datatypes";
import type { SchemaInfo } from "../descriptors/definitions.js";
import type { ModelAttribute } from "../engine/model-checker.js";
import { OutputNamespaces } from "./output-namespaces.js";

/** Beyond this many, new namespaces are declared where they are used, which keeps look-ups short. */
const MOST_HOISTED = 64;

/** Assembles one start tag at a time, and finds or declares the prefixes that it needs. */
export class TagAssembler implements WriteContext {
  readonly version: XsdVersion;
  readonly namespaces = new OutputNamespaces();
  readonly tag = createStartTag();
  /** How many scopes the tag has opened. */
  scopeCount = 0;
  /** A value needs the default namespace to be absent, which was learnt too late: begin again without it. */
  needsNoDefault = false;
  /** How many more prefixes may be left for the root to declare. */
  private hoistingRoom = 0;
  private isHoisting = false;
  private reliesOnDefault = false;
  private declarations: NamespaceDeclaration[] | undefined = undefined;
  /** The prefixes that this tag undeclares, as XML 1.1 can: they look free, but are not. */
  private undeclared: Set<string> | undefined = undefined;
  private readonly schemaPrefixes: SchemaInfo["prefixes"];
  private generatedCount = 0;

  constructor(schema: SchemaInfo | undefined) {
    this.version = schema?.version ?? "1.0";
    this.schemaPrefixes = schema?.prefixes;
  }

  /** Starts a tag with the given declarations, as far as an element of this namespace can have them. */
  begin(namespace: string, declarations: readonly NamespaceDeclaration[] | undefined): void {
    const hasNoDefault = namespace === "" || this.needsNoDefault;
    if (this.needsNoDefault) this.leave(this.scopeCount);
    this.tag.attributeCount = this.scopeCount = 0;
    this.declarations = this.undeclared = undefined;
    this.needsNoDefault = this.reliesOnDefault = false;
    if (declarations?.length) {
      this.declare(
        hasNoDefault ? declarations.filter(([prefix, bound]) => prefix !== "" || bound === "") : declarations,
      );
    }
    if (hasNoDefault && this.namespaces.resolve("") !== "") this.declare([["", ""]]);
  }

  /** `value` is undefined if the writer has refused it. */
  addAttribute(namespace: string, local: string, value: string | undefined, wantedPrefix = ""): void {
    const prefix = namespace === "" ? "" : this.boundPrefix(namespace, wantedPrefix, false);
    const attribute: ModelAttribute = {
      namespace,
      local,
      prefix,
      value: value ?? "",
      isRefused: value === undefined,
    };
    this.tag.attributes[this.tag.attributeCount++] = attribute;
  }

  /** Names the tag. `inherited` is the parent's prefix, if the parent is in the same namespace. */
  finish(
    namespace: string,
    local: string,
    wanted: string | undefined,
    inherited: string | undefined,
  ): StartTag {
    const { tag } = this;
    if (namespace === "") tag.prefix = "";
    else if (wanted === undefined && inherited !== undefined && this.scopeCount === 0) tag.prefix = inherited;
    else tag.prefix = this.boundPrefix(namespace, wanted ?? inherited, true);
    tag.namespace = namespace;
    tag.local = local;
    tag.declarations = this.declarations;
    return tag;
  }

  /** From now on, up to `room` new prefixes are left for the caller to declare on the root. */
  startHoisting(room: number): void {
    this.isHoisting = true;
    this.hoistingRoom = Math.min(room, MOST_HOISTED);
  }

  /** Returns those declarations, once. */
  endHoisting(): NamespaceDeclaration[] {
    const declarations = this.isHoisting ? [...this.namespaces.hoisted] : [];
    this.isHoisting = false;
    return declarations;
  }

  isOfSchema(namespace: string): boolean {
    return this.schemaPrefixes?.some(([, bound]) => bound === namespace) ?? false;
  }

  /** Closes the scopes of an element that ends. */
  leave(scopeCount: number): void {
    for (let left = 0; left < scopeCount; left++) this.namespaces.pop();
  }

  prefixFor(namespace: string, wanted: string): string {
    if (namespace !== "") {
      const prefix = this.boundPrefix(namespace, wanted, true);
      this.reliesOnDefault ||= prefix === "";
      return prefix;
    }
    if (this.namespaces.resolve("") !== "") {
      if (this.reliesOnDefault || this.declarations?.some(([prefix]) => prefix === ""))
        this.needsNoDefault = true;
      else this.declare([["", ""]]);
    }
    return "";
  }

  /** The text of a QName in the scope of this tag. */
  qualify(namespace: string, local: string): string {
    return qualifiedName(this.prefixFor(namespace, ""), local);
  }

  private boundPrefix(namespace: string, wanted: string | undefined, allowsDefault: boolean): string {
    const { namespaces } = this;
    const isUsable = wanted !== undefined && (allowsDefault || wanted !== "");
    if (isUsable && namespaces.resolve(wanted) === namespace) return wanted;
    const bound = namespaces.prefixOf(namespace, allowsDefault);
    if (bound !== undefined) return bound;
    const prefix = this.freePrefix(namespace, wanted);
    if (this.isHoisting && this.hoistingRoom-- > 0) namespaces.hoisted.set(prefix, namespace);
    else this.declare([[prefix, namespace]]);
    return prefix;
  }

  private freePrefix(namespace: string, wanted: string | undefined): string {
    const isFree = (prefix: string | undefined): prefix is string =>
      prefix !== undefined &&
      isNCName(prefix) &&
      prefix !== "xmlns" &&
      this.namespaces.resolve(prefix) === undefined &&
      !this.undeclared?.has(prefix);
    const ofSchema = this.schemaPrefixes?.find(([, bound]) => bound === namespace)?.[0];
    const standard = namespace === XSI_NAMESPACE ? "xsi" : namespace === XSD_NAMESPACE ? "xs" : undefined;
    let prefix = [wanted, standard, ofSchema].find(isFree);
    while (!isFree(prefix)) prefix = `ns${++this.generatedCount}`;
    return prefix;
  }

  private declare(declarations: readonly NamespaceDeclaration[]): void {
    this.namespaces.push(declarations);
    this.scopeCount++;
    for (const declaration of declarations) {
      (this.declarations ??= []).push(declaration);
      if (declaration[1] === "") (this.undeclared ??= new Set()).add(declaration[0]);
    }
  }
}
