import {
  attributesOf,
  type EventSource,
  limitMessage,
  resolveLimits,
  type StartTag,
  type TagAttribute,
  type XmlLimits,
} from "@xsdbind/xml";
import type { ReadContext } from "@xsdbind/datatypes";
import type { Child } from "../content/field.js";
import type { ExpandedName } from "../content/name-table.js";
import type { SchemaInfo } from "../descriptors/definitions.js";
import type { ModelChecker } from "../engine/model-checker.js";
import type { IssueCode } from "../issues/issue.js";
import type { IssueLog } from "../issues/issue-log.js";
import { limitOf } from "../issues/options.js";
import { attributeStep, pathOf } from "../issues/path.js";
import type { AnyComment, AnyInstruction } from "../model/any-element.js";
import type { RoundTrip } from "../model/round-trip.js";
import { ScopeComparer } from "../model/scope-comparer.js";
import { CYCLE_MESSAGE, Traversal } from "../walk/traversal.js";
import { Indenter } from "./indenter.js";
import { OpenElement } from "./open-element.js";
import type { Output } from "./output.js";
import type { SerializeOptions } from "./serialize-options.js";
import { TagAssembler } from "./tag-assembler.js";

export interface EmitterSetup {
  readonly schema: SchemaInfo | undefined;
  readonly log: IssueLog;
  readonly options: SerializeOptions;
  readonly output?: Output | undefined;
  /** Without one, nothing is validated. */
  readonly checker?: ModelChecker | undefined;
  readonly xmlVersion?: "1.1" | undefined;
}

/** Sends the events of a model to an output, and to the engine that validates them. */
export class Emitter implements EventSource {
  readonly unparsedEntities = undefined;
  readonly xmlVersion: "1.0" | "1.1";
  readonly options: SerializeOptions;
  readonly limits: XmlLimits;
  readonly log: IssueLog;
  readonly tags: TagAssembler;
  readonly namespaces: TagAssembler["namespaces"];
  readonly indenter: Indenter | undefined;
  /** For reading the schema's own literals, and the spellings in round-trip data. */
  readonly readContext: ReadContext;
  readonly traversal = new Traversal((depth) => this.refuseCycle(depth));
  /** The innermost element that was entered. */
  current = new OpenElement(undefined);
  private readonly output: Output | undefined;
  private cachedScopes: ScopeComparer | undefined = undefined;

  constructor({ schema, log, options, output, checker, xmlVersion }: EmitterSetup) {
    this.xmlVersion = xmlVersion ?? "1.0";
    this.options = options;
    this.limits = resolveLimits(options.limits);
    this.log = log;
    this.tags = new TagAssembler(schema);
    this.namespaces = this.tags.namespaces;
    this.indenter = output && new Indenter(output, options.pretty ?? true);
    this.output = output;
    this.readContext = {
      version: this.tags.version,
      checksFacets: false,
      maxNumberLength: limitOf(options, "numberLength"),
      resolvePrefix: (prefix) => this.namespaces.resolve(prefix),
    };
    this.current.checker = checker;
    this.current.isStarted = true;
    checker?.startDocument(this);
  }

  position(): undefined {}
  elementPosition(): undefined {}
  attributePosition(): undefined {}

  get scopes(): ScopeComparer {
    return (this.cachedScopes ??= new ScopeComparer());
  }

  path(): string {
    return pathOf(this.current);
  }

  /** Reports a fault of the element at hand, or of one of its attributes. */
  report(code: IssueCode, message: string, attribute?: string): void {
    const { current } = this;
    this.log.report(code, message, this.path() + attributeStep(attribute));
    if (current.isStarted) current.checker?.excuseGap();
    else if (attribute === undefined) current.standing ??= "faulty";
  }

  /** Turns to an element that a declaration names, so that issues have its path. `start` and `end` must follow. */
  enter(child: Child, local: string): OpenElement {
    const element = this.enterNext();
    element.becomeDeclared(child, local);
    return element;
  }

  /** The same for an `AnyElement`. */
  enterAny(child: Child | undefined, name: ExpandedName): OpenElement {
    const element = this.enterNext();
    element.becomeAny(child, name);
    return element;
  }

  /** Names the assembled tag of the element at hand. */
  finishTag(namespace: string, wantedPrefix: string | undefined): StartTag {
    const { parent, local } = this.current;
    const inherited = parent!.depth > 0 && parent!.namespace === namespace ? parent!.prefix : undefined;
    return this.tags.finish(namespace, local, wantedPrefix, inherited);
  }

  /** Writes a start tag. Only its first `checkedCount` attributes are validated. */
  start(
    tag: StartTag,
    holdsOnlyElements: boolean,
    roundTrip: RoundTrip | undefined,
    checkedCount = tag.attributeCount,
  ): void {
    const { current } = this;
    const layout = roundTrip?.layout;
    this.checkLimits(tag);
    this.indenter?.open(current.depth, holdsOnlyElements, layout);
    current.namespace = tag.namespace;
    current.prefix = tag.prefix;
    current.scopeCount = this.tags.scopeCount;
    current.isStarted = true;
    this.output?.startElement(
      layout?.attributes ? inWrittenOrder(tag, layout.attributes) : tag,
      roundTrip?.spelling,
    );
    tag.attributeCount = checkedCount;
    current.checker?.startElement(tag, current.standing);
  }

  text(text: string, isChecked = true): void {
    if (text === "") return;
    const { cdata } = this.options;
    const { local, namespace } = this.current;
    const isCdata = typeof cdata === "function" ? cdata(local, text, namespace) : cdata?.includes(local);
    if (isCdata && this.output?.cdata) this.output.cdata(text);
    else this.output?.text(text);
    if (isChecked) this.current.checker?.text(text);
  }

  markup(node: AnyComment | AnyInstruction): void {
    this.indenter?.breakLine(this.current.depth);
    if ("comment" in node) this.output?.comment(node.comment);
    else this.output?.processingInstruction(node.target, node.data);
  }

  end(): void {
    const { current } = this;
    this.indenter?.close(current.depth);
    current.checker?.endElement();
    this.tags.leave(current.scopeCount);
    this.current = current.parent!;
  }

  /** Ends the work as a reader with the same limits would, which names the element around the excess. */
  refuseLimit(name: keyof XmlLimits, around: OpenElement = this.current): never {
    return this.log.abort("limit", limitMessage(name, this.limits), pathOf(around));
  }

  private enterNext(): OpenElement {
    const { depth, inner, checker } = this.current;
    if (depth >= this.limits.depth) {
      this.traversal.refuseCycle();
      this.refuseLimit("depth");
    }
    inner.isStarted = false;
    inner.standing = undefined;
    inner.checker = checker;
    return (this.current = inner);
  }

  private checkLimits(tag: StartTag): void {
    const { nameLength, attributes } = this.limits;
    const { attributeCount, declarations } = tag;
    const { parent } = this.current;
    if (attributeCount + (declarations?.length ?? 0) > attributes) this.refuseLimit("attributes", parent);
    let longest = lengthOfName(tag);
    for (let index = 0; index < attributeCount; index++)
      longest = Math.max(longest, lengthOfName(tag.attributes[index]!));
    if (declarations)
      for (const [local] of declarations)
        longest = Math.max(longest, "xmlns".length + (local ? local.length + 1 : 0));
    if (longest > nameLength) this.refuseLimit("nameLength", parent);
  }

  private refuseCycle(depth: number): never {
    let element = this.current;
    while (element.depth > depth) element = element.parent!;
    return this.log.abort("cyclic-object", CYCLE_MESSAGE, pathOf(element));
  }
}

function lengthOfName({ prefix, local }: Pick<StartTag, "prefix" | "local">): number {
  return prefix === "" ? local.length : prefix.length + 1 + local.length;
}

/** For the output alone: the engine tells the attributes that it checks by their position. */
function inWrittenOrder(tag: StartTag, names: readonly string[]): StartTag {
  const ranks = new Map(names.map((name, rank) => [name, rank]));
  const rankOf = ({ local }: TagAttribute): number => ranks.get(local) ?? names.length;
  return {
    ...tag,
    attributes: attributesOf(tag).toSorted((a, b) => rankOf(a) - rankOf(b)),
  };
}
