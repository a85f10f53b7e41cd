import type { ReadContext, SimpleType } from "@xsdbind/datatypes";
import {
  type EventSource,
  limitMessage,
  resolveLimits,
  type StartTag,
  type TagAttribute,
  type XmlLimits,
  type XmlWriter,
} from "@xsdbind/xml";
import type { Engine } from "../engine/engine.js";
import type { IssueCode } from "../issues/issue.js";
import type { IssueLog } from "../issues/issue-log.js";
import type { AnyComment, AnyInstruction } from "../model/any-element.js";
import type { Layout } from "../model/note.js";
import { ScopeComparer } from "../model/scope-comparer.js";
import { limitOf, type SerializeOptions } from "../options.js";
import type { ExpandedName } from "../plan/name-table.js";
import type { RootPlan } from "../plan/root-plan.js";
import type { TypePlan } from "../plan/type-plan.js";
import { Indenter } from "./indenter.js";
import { TagBuilder } from "./tag-builder.js";
import { ModelStep } from "../walk/model-step.js";
import { pathOf } from "../issues/path.js";
import { type Child } from "../plan/child.js";
import { type VersionMove } from "./version-move.js";

/** Where the events of a model go: text, a DOM, or an `AnyElement`. */
export type Output = Pick<
  XmlWriter,
  "startElement" | "text" | "whitespace" | "endElement" | "comment" | "processingInstruction"
> &
  Partial<Pick<XmlWriter, "plainElement">>;

/** An element whose start tag is being assembled, or was written. */
class OpenElement extends ModelStep {
  namespace = "";
  prefix = "";
  scopeCount = 0;
}

/** Sends the events of a model to an output, and to the engine that validates them. */
export class Emitter implements EventSource {
  readonly unparsedEntities = undefined;
  readonly xmlVersion: "1.0" | "1.1";
  readonly options: SerializeOptions;
  readonly tags: TagBuilder;
  readonly namespaces: TagBuilder["namespaces"];
  readonly log: IssueLog;
  /** For reading the schema's own literals, and spellings that notes hold. */
  readonly readContext: ReadContext;
  /** Undefined while what is written is not validated. */
  engine: Engine | undefined;
  /** How many elements are open. */
  depth = 0;
  /** The element at hand had a fault, which the engine would only report again in other words. */
  isFaulty = false;
  output: Output | undefined;
  /** Hears of each value, with its declared type, just before its element starts. */
  onValue: ((value: unknown, type: TypePlan | undefined) => void) | undefined = undefined;
  versionMove: VersionMove | undefined = undefined;
  readonly schema: RootPlan["schema"];
  private readonly document = new OpenElement(undefined);
  private readonly open: OpenElement[] = [];
  private cachedScopes: ScopeComparer | undefined = undefined;
  private cachedIndenter: Indenter | undefined = undefined;
  readonly limits: XmlLimits;

  constructor(
    roots: Pick<RootPlan, "schema">,
    log: IssueLog,
    targets: { output?: Output | undefined; engine?: Engine | undefined; xmlVersion?: "1.1" | undefined },
    options: SerializeOptions,
  ) {
    this.xmlVersion = targets.xmlVersion ?? "1.0";
    this.options = options;
    this.tags = new TagBuilder(roots.schema);
    this.namespaces = this.tags.namespaces;
    this.log = log;
    this.engine = targets.engine;
    this.output = targets.output;
    this.limits = resolveLimits(options.limits);
    this.schema = roots.schema;
    this.readContext = {
      version: this.tags.version,
      checksFacets: false,
      maxNumberLength: limitOf(options, "numberLength"),
      resolvePrefix: (prefix) => this.namespaces.resolve(prefix),
    };
    this.engine?.startDocument(this);
  }

  position(): undefined {}
  elementPosition(): undefined {}
  attributePosition(): undefined {}

  get indenter(): Indenter | undefined {
    return (this.cachedIndenter ??= this.output && new Indenter(this.output, this.options.pretty !== false));
  }

  get scopes(): ScopeComparer {
    return (this.cachedScopes ??= new ScopeComparer());
  }

  get isTooDeep(): boolean {
    return this.depth > this.limits.depth;
  }

  get path(): string {
    return pathOf(this.open[this.depth - 1] ?? this.document);
  }

  /** Reports a fault of the element at hand, or with `step` of one of its attributes. */
  report(code: IssueCode, message: string, step = ""): void {
    this.log.muted = false;
    this.log.report(code, message, this.path + step);
    if (step !== "") {
      (this.log.mutedSteps ??= []).push(step);
      return;
    }
    this.isFaulty = true;
    if (this.engine) this.engine.frame.isExcused ||= this.engine.frame.depth === this.depth;
  }

  /** Turns to an element, so that issues have its path. `start` and `end` must follow. */
  enter(child: Child | undefined, name: ExpandedName, isAny: boolean): void {
    const { depth } = this;
    const element = (this.open[this.depth++] ??= new OpenElement(this.open[depth - 1] ?? this.document));
    if (isAny || !child) element.becomeAny(child, name);
    else element.becomeDeclared(child, name.local);
    this.isFaulty = false;
  }

  /** Refuses what a reader with the same limits would, and like it names the element around. */
  private checkLimits({ prefix, local, attributes, attributeCount, declarations }: StartTag): void {
    const { limits } = this;
    const isLong = (each: Pick<StartTag, "prefix" | "local">): boolean =>
      each.local.length + ((each.prefix && each.prefix.length + 1) || 0) > limits.nameLength;
    let passed: keyof XmlLimits | undefined;
    if (attributeCount + (declarations?.length ?? 0) > limits.attributes) passed = "attributes";
    else if (isLong({ prefix, local }) || attributes.slice(0, attributeCount).some(isLong))
      passed = "nameLength";
    if (passed) this.refuseLimit(passed);
  }

  refuseLimit(name: keyof XmlLimits): never {
    this.depth = Math.min(this.depth - 1, this.limits.depth);
    return this.log.abort("limit", limitMessage(name, this.limits), this.path);
  }

  /** Names the assembled tag of the element at hand. */
  finishTag(namespace: string, wantedPrefix: string | undefined): StartTag {
    const parent = this.depth > 1 ? this.open[this.depth - 2] : undefined;
    const inherited = parent?.namespace === namespace ? parent.prefix : undefined;
    return this.tags.finish(namespace, this.open[this.depth - 1]?.local ?? "", wantedPrefix, inherited);
  }

  /** Writes a start tag. The engine sees only its first `checkedCount` attributes. */
  start(
    tag: StartTag,
    holdsOnlyElements: boolean,
    layout: Layout | undefined,
    checkedCount = tag.attributeCount,
  ): void {
    const { depth, output, engine } = this;
    const element = this.open[depth - 1]!;
    this.checkLimits(tag);
    this.indenter?.open(depth, holdsOnlyElements, layout);
    element.namespace = tag.namespace;
    element.prefix = tag.prefix;
    element.scopeCount = this.tags.scopeCount;
    output?.startElement(layout?.attributes ? inWrittenOrder(tag, layout.attributes) : tag);
    if (!engine) return;
    tag.attributeCount = checkedCount;
    this.log.muted = this.isFaulty;
    engine.startElement(tag);
  }

  /**
   * Most elements are only a text, and the engine checks those in one step. Writes a child of the open element
   * whole if it is such a one and is valid; otherwise writes nothing and returns false.
   */
  plainElement(child: Child, name: ExpandedName, type: SimpleType, value: unknown): boolean {
    const { depth, output, engine } = this;
    const { namespace, local } = name;
    if (output !== undefined && !output.plainElement) return false;
    const parent = this.open[depth - 1]!;
    const prefix = parent.namespace === namespace ? parent.prefix : this.namespaces.prefixOf(namespace, true);
    const text = type.format(value, this.tags);
    if (prefix === undefined || typeof text !== "string" || text === "") return false;
    const { limits, readContext } = this;
    if (depth >= limits.depth || prefix.length + local.length >= limits.nameLength) return false;
    if (text.length > readContext.maxNumberLength) return false;
    if (engine !== undefined && !engine.plainElement(namespace, local, prefix, text)) return false;
    this.indenter?.breakLine(depth);
    // The output may refuse a character, and that issue needs the path.
    this.enter(child, name, false);
    output?.plainElement?.(prefix, local, text);
    this.depth = depth;
    return true;
  }

  text(text: string): void {
    if (text === "") return;
    this.output?.text(text);
    this.engine?.text(text);
  }

  markup(node: AnyComment | AnyInstruction): void {
    this.indenter?.breakLine(this.depth);
    if ("comment" in node) this.output?.comment(node.comment);
    else this.output?.processingInstruction(node.target, node.data);
  }

  /** Lets the engine speak again, once a faulty start tag is behind it. */
  unmute(): void {
    this.log.muted = this.isFaulty = false;
    this.log.mutedSteps = undefined;
  }

  end(): void {
    if (this.isTooDeep) this.refuseLimit("depth");
    const element = this.open[this.depth - 1];
    this.indenter?.close(this.depth);
    this.output?.endElement();
    if (this.isFaulty) this.log.muted = true;
    this.engine?.endElement();
    this.unmute();
    this.tags.leave(element?.scopeCount ?? 0);
    this.depth--;
  }
}

/** For the output alone: the engine tells the attributes that it checks by their position. */
function inWrittenOrder(tag: StartTag, names: readonly string[]): StartTag {
  const ranks = new Map(names.map((name, rank) => [name, rank]));
  const rankOf = ({ local }: TagAttribute): number => ranks.get(local) ?? names.length;
  return {
    ...tag,
    attributes: tag.attributes.slice(0, tag.attributeCount).toSorted((a, b) => rankOf(a) - rankOf(b)),
  };
}
