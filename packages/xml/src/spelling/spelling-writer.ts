import { normalizeLineEnds, type XmlVersion } from "../characters.js";
import type { Dtd } from "../dtd/dtd.js";
import { attributesOf, type StartTag, type TagAttribute } from "../events.js";
import { qualifiedName, splitQName } from "../names.js";
import { XSI_NAMESPACE } from "../namespaces.js";
import { instructionMarkup } from "../writer/markup.js";
import type { XmlWriter } from "../writer/writer.js";
import { dtdOf, meaningOfText, Meanings, spaceInEndTag, splitTag } from "./meaning.js";
import type { Spelling } from "./spelling.js";

export interface SpellingSetup {
  readonly xmlVersion: XmlVersion;
  /** The namespace of a prefix where the next tag stands. */
  readonly resolve: (prefix: string) => string | undefined;
  /** Makes a piece of the source ready for the output. */
  readonly prepare: (source: string) => string;
}

/** Stands before a writer, and writes what is unchanged as the document spelt it. */
export class SpellingWriter {
  private readonly writer: XmlWriter;
  private readonly setup: SpellingSetup;
  private readonly meanings: Meanings;
  /** Those of the open elements, after that of the document. */
  private readonly open: (Spelling | undefined)[];
  /** The current run waits for its end, where it turns out whether it is unchanged. */
  private waiting: (() => void)[] = [];
  private meaning = "";
  private doctypeMarkup = "";
  private cachedDtd: Dtd | null | undefined = null;

  constructor(writer: XmlWriter, setup: SpellingSetup, isSpelt: boolean) {
    this.writer = writer;
    this.setup = setup;
    this.meanings = new Meanings(setup.xmlVersion, (name) => this.dtd?.entities.get(name));
    this.open = [isSpelt ? {} : undefined];
  }

  /** Whether what comes next is held back, so that nothing may go to the writer directly. */
  get holdsBack(): boolean {
    return this.open[this.open.length - 1] !== undefined;
  }

  doctype(markup: string): void {
    this.doctypeMarkup = markup;
    this.add(normalizeLineEnds(markup), () => this.writer.doctype(markup));
  }

  startElement(tag: StartTag, spelling?: Spelling): void {
    this.endRun(spelling?.before);
    this.open.push(spelling);
    const spelt = spelling?.startTag === undefined ? undefined : splitTag(spelling.startTag);
    if (spelt) this.speltTag(tag, spelt);
    else this.writer.startElement(tag);
  }

  text(text: string): void {
    if (this.holdsBack) this.add(meaningOfText(text), () => this.writer.text(text));
    else this.writer.text(text);
  }

  cdata(text: string): void {
    this.add(meaningOfText(text), () => this.writer.cdata(text));
  }

  whitespace(text: string): void {
    if (this.holdsBack) this.add(text, () => this.writer.whitespace(text));
    else this.writer.whitespace(text);
  }

  comment(text: string): void {
    this.add(`<!--${text}-->`, () => this.writer.comment(text));
  }

  processingInstruction(target: string, data: string): void {
    this.add(instructionMarkup(target, data), () => this.writer.processingInstruction(target, data));
  }

  endElement(): void {
    const spelling = this.open[this.open.length - 1];
    this.endRun(spelling?.inside);
    this.open.pop();
    const space = spelling?.endTag === undefined ? undefined : spaceInEndTag(spelling.endTag);
    this.writer.endElement(space && this.setup.prepare(space));
  }

  /** Writes the run that waits: as the source spelt it, if that still means the same. */
  endRun(source: string | undefined): void {
    const { waiting, meaning, writer } = this;
    if (source === undefined && waiting.length === 0) return;
    this.waiting = [];
    this.meaning = "";
    if (source !== undefined && this.meaningOf(source) === meaning && writer.canHold(source))
      writer.source(this.setup.prepare(source));
    else for (const write of waiting) write();
  }

  private get dtd(): Dtd | undefined {
    if (this.cachedDtd === null)
      this.cachedDtd =
        this.doctypeMarkup === "" ? undefined : dtdOf(this.doctypeMarkup, this.setup.xmlVersion);
    return this.cachedDtd;
  }

  private add(meaning: string, write: () => void): void {
    if (!this.holdsBack) return write();
    this.meaning += meaning;
    this.waiting.push(write);
  }

  /** Outside the root there are no references, and only line ends and the space after a target can differ. */
  private meaningOf(run: string): string | undefined {
    if (this.open.length > 1) return this.meanings.ofRun(run);
    return normalizeLineEnds(run)
      .replace(/(<\?[^\s?]+)[ \t\n]+/g, "$1 ")
      .replace(/(<\?[^\s?]+) \?>/g, "$1?>");
  }

  private speltTag(tag: StartTag, { attributes, tail }: NonNullable<ReturnType<typeof splitTag>>): void {
    const { writer } = this;
    const { resolve, prepare } = this.setup;
    // By expanded name, as the source may have used another prefix for a namespace.
    const keyOf = (namespace: string | undefined, local: string): string => `${local} ${namespace}`;
    const left = new Map<string, Omit<TagAttribute, "namespace">>();
    for (const [prefix, value] of tag.declarations ?? [])
      left.set(keyOf("xmlns", prefix), { prefix: prefix && "xmlns", local: prefix || "xmlns", value });
    for (const each of attributesOf(tag)) left.set(keyOf(each.namespace, each.local), each);
    writer.startElement({ ...tag, declarations: undefined, attributeCount: 0 });
    writer.endTagWith(prepare(tail));
    const done = new Set<string>();
    for (const { lead, name, literal } of attributes) {
      const [prefix, local] = splitQName(name);
      const namespace = prefix && (prefix === "xmlns" ? prefix : resolve(prefix));
      const key = name === "xmlns" ? keyOf(name, "") : keyOf(namespace, local);
      const value = left.get(key)?.value;
      // A declaration may repeat what is in scope already.
      const bound = name === "xmlns" ? resolve("") : prefix === "xmlns" ? resolve(local) : undefined;
      const spelt = this.meanings.ofValue(literal.slice(1, -1));
      const isSame =
        spelt !== undefined &&
        (spelt === (value ?? bound) || (namespace === XSI_NAMESPACE && this.saysSame(local, spelt, value)));
      if (done.has(key) || name.startsWith(":") || name.endsWith(":") || (!isSame && value === undefined))
        continue;
      done.add(key);
      left.delete(key);
      if (isSame && writer.canHold(lead + literal)) writer.source(prepare(lead + literal), true);
      else if (value !== undefined) writer.attributeAfter(prepare(lead), value, literal[0]);
    }
    const defaults = this.dtd?.attributeLists.get(qualifiedName(tag.prefix, tag.local))?.defaults;
    for (const { prefix, local, value } of left.values()) {
      const name = qualifiedName(prefix, local);
      if (defaults?.get(name) !== value) writer.attribute(name, value);
    }
  }

  /** `xsi:nil` and `xsi:type` are no fields, so that their spelling is kept nowhere else. */
  private saysSame(local: string, spelt: string, value: string | undefined): boolean {
    const text = spelt.replace(/^ +| +$/g, "");
    if (local === "nil")
      return value === undefined ? /^(0|false)$/.test(text) : value === "true" && /^(1|true)$/.test(text);
    const expand = (name: string): string =>
      `${this.setup.resolve(splitQName(name)[0])} ${splitQName(name)[1]}`;
    return local === "type" && value !== undefined && !text.startsWith(":") && expand(text) === expand(value);
  }
}
