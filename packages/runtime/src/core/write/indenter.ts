import { internalize } from "@xsdbind/xml";
import { indentAfter, type Layout, type LayoutNode } from "../model/round-trip.js";
import type { Output } from "./output.js";

/** An open element, or at depth 0 the document. */
class Level {
  /** White space among its children means nothing. */
  holdsOnlyElements = true;
  /** What starts its own line, and those of its children; empty if they get none. */
  indent = "";
  childIndent = "";
  /** The indentation of the line on which it starts. */
  lineIndent = "";
  hasChildren = false;
  hasVerbatimChild = false;
  layout: Layout | undefined = undefined;
}

/** Capped, or the size of the output would be quadratic in its depth. */
const LONGEST_INDENT = 128;

/** Writes what stands between elements: the layout that was kept, else indentation like that of the neighbours. */
export class Indenter {
  private readonly output: Output;
  private readonly levels: Level[] = [new Level()];
  private readonly isPretty: boolean;
  /** By depth. Internalized, so that prepared tags recognize them by their pointers. */
  private readonly deeperIndents: { outer: string; step: string; inner: string }[] = [];
  private step: string;

  constructor(output: Output, pretty: boolean | string) {
    this.output = output;
    this.isPretty = pretty !== false;
    this.step = typeof pretty === "string" ? pretty : "  ";
  }

  /** Before the start tag of an element at this depth, from 1. */
  open(depth: number, holdsOnlyElements: boolean, kept: Layout | undefined): void {
    const parent = this.levels[depth - 1]!;
    const outerIndent = kept?.outerIndent;
    const hasMoved = outerIndent !== undefined && (depth === 1 || outerIndent !== parent.lineIndent);
    const layout = hasMoved ? reindented(kept!, outerIndent, parent, depth) : kept;
    const before = layout?.before ?? [];
    const keptIndent = layout?.isVerbatim ? indentAfter(before) : undefined;
    const isVerbatim =
      layout?.isVerbatim && parent.holdsOnlyElements && !(hasMoved && keptIndent === undefined);
    if (depth === 1) this.outsideRoot(before, isVerbatim);
    else if (isVerbatim) this.writeVerbatim(parent, before, keptIndent);
    else {
      this.writeOnLines(depth - 1, before);
      this.breakLine(depth - 1);
    }
    const level = (this.levels[depth] ??= new Level());
    const indent = depth > 1 ? parent.childIndent : this.isPretty ? "\n" : "";
    level.childIndent = holdsOnlyElements ? this.deeper(depth, indent) : "";
    if (indent !== level.indent || indent === "")
      level.lineIndent = indent === "" ? parent.lineIndent : indent.slice(1);
    level.indent = indent;
    level.holdsOnlyElements = holdsOnlyElements;
    level.hasChildren = level.hasVerbatimChild = false;
    level.layout = layout;
  }

  /** What starts the lines inside an element at this depth whose own line starts with `indent`. */
  deeper(depth: number, indent: string): string {
    if (indent === "" || indent.length >= LONGEST_INDENT) return indent;
    const known = this.deeperIndents[depth];
    if (known?.outer === indent && known.step === this.step) return known.inner;
    const inner = internalize(indent + this.step);
    return (this.deeperIndents[depth] = { outer: indent, step: this.step, inner }).inner;
  }

  /** Writes an end tag, with what belongs before and after it. */
  close(depth: number): void {
    const level = this.levels[depth]!;
    const { layout } = level;
    if (
      layout?.isVerbatim &&
      level.holdsOnlyElements &&
      (layout.after ? layout.after.length > 0 : level.hasVerbatimChild)
    ) {
      for (const node of layout.after ?? []) this.write(node);
    } else {
      if (layout?.after) this.writeOnLines(depth, layout.after);
      if (level.hasChildren) this.output.whitespace(level.indent);
    }
    this.output.endElement();
    for (const node of layout?.trailing ?? []) {
      if (!layout?.isVerbatim && level.indent !== "") this.output.whitespace(" ");
      if (typeof node !== "string" || this.levels[depth - 1]!.holdsOnlyElements) this.write(node);
    }
  }

  /** Starts a line inside the element at this depth, if it indents its children. */
  breakLine(depth: number): void {
    this.output.whitespace(this.startLine(depth));
  }

  /** The same, for a caller that writes the white space itself. */
  startLine(depth: number): string {
    const level = this.levels[depth];
    if (level === undefined || level.childIndent === "") return "";
    level.hasChildren = true;
    return level.childIndent;
  }

  /** Nodes at the top of a document: as they stood, or each on its own line. */
  outsideRoot(nodes: readonly LayoutNode[] = [], isVerbatim = false): void {
    for (const node of nodes) {
      this.write(node);
      if (!isVerbatim && this.isPretty) this.output.whitespace("\n");
    }
  }

  private writeVerbatim(parent: Level, nodes: readonly LayoutNode[], indent: string | undefined): void {
    for (const node of nodes) this.write(node);
    parent.hasVerbatimChild = true;
    parent.hasChildren ||= indent !== undefined;
    parent.childIndent = indent === undefined ? "" : `\n${indent}`;
    if (parent.indent !== "" && parent.childIndent.length > parent.indent.length)
      this.step = parent.childIndent.slice(parent.indent.length);
  }

  private writeOnLines(depth: number, nodes: readonly LayoutNode[]): void {
    for (const node of nodes) {
      if (typeof node === "string") continue;
      this.breakLine(depth);
      this.write(node);
    }
  }

  private write(node: LayoutNode): void {
    if (typeof node === "string") this.output.text(node);
    else if ("comment" in node) this.output.comment(node.comment);
    else this.output.processingInstruction(node.target, node.data);
  }
}

/** The layout of an element that has moved from a parent with another indentation, or has become a root. */
function reindented(layout: Layout, outerIndent: string, parent: Level, depth: number): Layout {
  const { before, after } = layout;
  const [from, to] =
    depth === 1 ? [indentAfter(before) ?? outerIndent, ""] : [outerIndent, parent.lineIndent];
  // Only the last line of a run of white space has anything on it.
  const shift = (node: LayoutNode): LayoutNode => {
    const start = typeof node === "string" ? node.lastIndexOf("\n") + 1 : 0;
    if (typeof node !== "string" || start === 0 || !node.startsWith(from, start)) return node;
    return node.slice(0, start) + to + node.slice(start + from.length);
  };
  return {
    ...layout,
    ...(before && {
      before: depth === 1 ? before.filter((node) => typeof node !== "string") : before.map(shift),
    }),
    ...(after && { after: after.map(shift) }),
  };
}
