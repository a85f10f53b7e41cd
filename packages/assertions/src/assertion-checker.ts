// Checks `xs:assert` (XSD 1.1 Part 1, 3.13.4.1).
import type { StartTag } from "@xsdbind/xml";
import { type ReadContext, type SimpleType, Undecided } from "@xsdbind/datatypes";
import type { EngineContext, ExpandedName, Frame, Observer, ObserverSource } from "@xsdbind/runtime";
import type { Assertion } from "./assertion.js";
import { ANY_TYPE, LightNode } from "./light-node.js";
import { ROOT, View } from "./view.js";
import { namesAttribute, namesElement, reachesBelow, readsWhole, remaining, type Watch } from "./watch.js";

export interface AssertionSet extends ObserverSource {
  readonly own: readonly Assertion[];
}

/** The assertions of a type and of its bases. */
interface Checks {
  readonly assertions: readonly Assertion[];
  readonly view: View;
  readonly readsValue: boolean;
}

/** An open element that has a node. */
interface Kept {
  readonly node: LightNode;
  readonly depth: number;
  readonly checks: Checks | undefined;
  readonly watch: Watch | undefined;
  /** All that is inside it gets a node. */
  readonly isWhole: boolean;
  /** Undefined if no ancestor's test can see it. */
  readonly parent: LightNode | undefined;
  readonly outer: Kept | undefined;
}

/** Stands for the elements between two that have nodes. No test names it, and only `//` passes through it. */
const UNSEEN = { namespace: "", local: "" };

/**
 * Makes nodes only for what an assertion can see. An element joins its parent, and gets its type, after its own
 * assertions have run, so that they see it as an untyped root.
 */
export class AssertionChecker implements Observer {
  private readonly engine: EngineContext;
  private innermost: Kept | undefined = undefined;
  /** How many of the open elements are skipped or inside one that is. */
  private skipped = 0;
  /** That of the innermost open element that is not. */
  private depth = 0;

  constructor(engine: EngineContext) {
    this.engine = engine;
  }

  watches(parent: Frame, _namespace: string, local: string): boolean {
    const { innermost } = this;
    return (
      innermost !== undefined && (innermost.isWhole || namesElement(innermost.watch, parent.depth + 1, local))
    );
  }

  startElement(frame: Frame, tag: StartTag): boolean {
    this.depth = frame.depth;
    const checks = frame.type.assertions && checksOf(frame.type);
    return (checks !== undefined || this.innermost !== undefined) && this.start(tag, frame.depth, checks);
  }

  startSkipped(tag: StartTag): void {
    this.skipped++;
    if (this.innermost) this.start(tag, this.depth + this.skipped, undefined);
  }

  attribute(
    { depth }: Frame,
    name: ExpandedName,
    type: SimpleType,
    text: string,
    context: ReadContext,
  ): void {
    const kept = this.innermost;
    if (kept?.depth !== depth || !(kept.isWhole || namesAttribute(kept.watch, name.local))) return;
    const attribute = kept.node.findAttribute(name) ?? kept.node.addAttribute(name, text);
    attribute.atoms = type.atomsOf(text, context);
    attribute.annotation = type;
  }

  text({ content }: Frame, text: string): void {
    if (this.innermost?.isWhole && (content === "mixed" || content === "skipped"))
      this.innermost.node.appendText(text);
  }

  endElement(frame: Frame, type: SimpleType | undefined, context: ReadContext): void {
    this.depth = frame.depth - 1;
    const kept = this.innermost;
    if (kept?.depth !== frame.depth) return;
    const { node, checks, isWhole } = kept;
    if (isWhole && (frame.content === "simple" || frame.takesValueConstraint)) node.appendText(frame.text);
    const atoms =
      frame.isNil || frame.content === "empty"
        ? []
        : isWhole || checks?.readsValue
          ? type?.atomsOf(frame.text, context)
          : undefined;
    // Simple content that was refused has been reported, and leaves no `$value` to test.
    if (checks && (type || frame.content !== "simple")) {
      const value = checks.readsValue ? LightNode.holding(atoms ?? [], node.scope) : undefined;
      node.annotation = ANY_TYPE;
      for (const assertion of checks.assertions) {
        const fault = assertion.faultOf(node, value, this.engine.maxXPathSteps);
        if (fault instanceof Undecided) this.engine.abort("limit", `<${frame.local}> ${fault.message}`);
        if (fault) this.engine.report("assertion", `<${frame.local}> ${fault.message}`);
      }
    }
    node.atoms = atoms;
    node.annotation = frame.type.descriptor;
    node.hasOnlyElements = frame.content === "elements";
    node.isNil = frame.isNil;
    this.end(kept);
  }

  endSkipped(): void {
    if (this.innermost?.depth === this.depth + this.skipped) this.end(this.innermost);
    this.skipped--;
  }

  /** False if the element needs no node. */
  private start(tag: StartTag, depth: number, checks: Checks | undefined): boolean {
    const outer = this.innermost;
    const isNamed = outer !== undefined && (outer.isWhole || namesElement(outer.watch, depth, tag.local));
    if (!isNamed && !checks) return false;
    let watch = outer?.watch;
    let isWhole = isNamed && (outer.isWhole || readsWhole(watch, tag.local));
    let parent: LightNode | undefined;
    if (outer && (isNamed || reachesBelow(watch, depth))) {
      parent = outer.node;
      if (outer.depth < depth - 1) parent.append((parent = LightNode.element(UNSEEN)));
    }
    if (checks) {
      const { view } = checks;
      watch = { view, limit: depth + view.reach, outer: remaining(watch, depth, view) };
      isWhole ||= view.wholeElements.has(ROOT);
    }
    const node = LightNode.element(tag, this.engine.source.namespaces.scope);
    for (let index = 0; index < tag.attributeCount; index++) {
      const each = tag.attributes[index];
      if (each && (isWhole || namesAttribute(watch, each.local))) node.addAttribute(each, each.value);
    }
    this.innermost = { node, depth, checks, watch, isWhole, parent, outer };
    return true;
  }

  private end({ node, parent, outer }: Kept): void {
    parent?.append(node);
    this.innermost = outer;
  }
}

const knownChecks = /* @__PURE__ */ new WeakMap<Frame["type"], Checks>();

function checksOf(type: Frame["type"]): Checks {
  const known = knownChecks.get(type);
  if (known) return known;
  // Those of the bases come first.
  const assertions: Assertion[] = [];
  for (
    let each = type.definition;
    each;
    each = each.base?.kind === "complex" ? each.base.definition : undefined
  )
    assertions.unshift(...((each.assertions as AssertionSet | undefined)?.own ?? []));
  const tests = assertions.map(({ expression }) => expression);
  const checks = { assertions, view: View.of(tests), readsValue: tests.some((test) => test.readsValue) };
  knownChecks.set(type, checks);
  return checks;
}
