// Checks `xs:assert` (XSD 1.1 Part 1, 3.13.4.1).
import type { Atom, ReadContext, SimpleType } from "@xsdbind/datatypes";
import type { Engine, ExpandedName, Frame, Observer, ObserverSource } from "@xsdbind/runtime";
import type { StartTag } from "@xsdbind/xml";
import type { Assertion } from "./assertion.js";
import { LightNode } from "./light-node.js";

export interface AssertionSet extends ObserverSource {
  readonly own: readonly Assertion[];
}

/**
 * Builds a tree only inside an element that has assertions. An element joins its parent, and gets its type, after
 * its own assertions have run, so that they see it as an untyped root.
 */
export class AssertionChecker implements Observer {
  private readonly engine: Engine;
  private readonly open: LightNode[] = [];

  constructor(engine: Engine) {
    this.engine = engine;
  }

  watches(): boolean {
    return this.open.length > 0;
  }

  startElement(frame: Frame, tag: StartTag): boolean {
    if (frame.type.assertions || this.open.length > 0) this.start(tag);
    return this.open.length > 0;
  }

  startSkipped(tag: StartTag): void {
    if (this.open.length > 0) this.start(tag);
  }

  attribute(_frame: Frame, name: ExpandedName, type: SimpleType, text: string, context: ReadContext): void {
    const element = this.open.at(-1);
    if (element)
      (element.findAttribute(name) ?? element.addAttribute(name, text)).atoms = type.atomsOf(text, context);
  }

  text({ content }: Frame, text: string): void {
    if (content === "mixed" || content === "skipped") this.open.at(-1)?.appendText(text);
  }

  endElement(frame: Frame, type: SimpleType | undefined, context: ReadContext): void {
    const element = this.open.pop();
    if (!element) return;
    if (frame.content === "simple" || frame.takesPreset) element.appendText(frame.text);
    const atoms = frame.isNil ? [] : type?.atomsOf(frame.text, context);
    // Simple content that was refused has been reported, and leaves no `$value` to test.
    if (frame.type.assertions && (atoms || frame.content !== "simple")) this.check(frame, element, atoms);
    element.atoms = atoms;
    element.isNil = frame.isNil;
    this.open.at(-1)?.append(element);
  }

  endSkipped(): void {
    const element = this.open.pop();
    if (element) this.open.at(-1)?.append(element);
  }

  private start(tag: StartTag): void {
    this.open.push(LightNode.ofTag(tag, this.engine.source.namespaces.scope));
  }

  private check(frame: Frame, element: LightNode, atoms: readonly Atom[] = []): void {
    const value = LightNode.text("");
    value.atoms = atoms;
    value.scope = element.scope;
    for (const assertion of assertionsOf(frame)) {
      const fault = assertion.faultOf(element, value);
      if (fault !== undefined) this.engine.report("assertion", `<${frame.local}> ${fault}`);
    }
  }
}

/** Those of the bases come first. */
function assertionsOf({ type }: Frame): Assertion[] {
  const all: Assertion[] = [];
  for (
    let each = type.definition;
    each;
    each = each.base?.kind === "complex" ? each.base.definition : undefined
  )
    all.unshift(...((each.assertions as AssertionSet | undefined)?.own ?? []));
  return all;
}
