import { detach, internalize } from "@xsdbind/xml";
import type { Layout, LayoutNode } from "../model/round-trip.js";
import type { Output } from "./output.js";

/** An open element, or at depth 0 the document. */
class Level {
  /** White space among its children means nothing. */
  holdsOnlyElements = true;
  /** What starts its own line, and those of its children; empty if they get none. */
  indent = "";
  childIndent = "";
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
  private step = "  ";

  constructor(output: Output, isPretty: boolean) {
    this.output = output;
    this.isPretty = isPretty;
  }

  /** Before the start tag of an element at this depth, from 1. */
  open(depth: number, holdsOnlyElements: boolean, layout: Layout | undefined): void {
    const parent = this.levels[depth - 1]!;
    if (depth === 1) this.outsideRoot(layout?.before, layout?.isVerbatim);
    else if (layout?.isVerbatim && parent.holdsOnlyElements) this.writeVerbatim(parent, layout.before ?? []);
    else {
      if (layout?.before) this.writeOnLines(depth - 1, layout.before);
      this.breakLine(depth - 1);
    }
    const level = (this.levels[depth] ??= new Level());
    const indent = depth > 1 ? parent.childIndent : this.isPretty ? "\n" : "";
    level.childIndent = holdsOnlyElements ? this.deeper(depth, indent) : "";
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

  /** Before an end tag. */
  close(depth: number): void {
    const level = this.levels[depth];
    if (!level) return;
    const { layout } = level;
    if (layout?.isVerbatim && level.holdsOnlyElements && (layout.after || level.hasVerbatimChild)) {
      for (const node of layout.after ?? []) this.write(node);
      return;
    }
    if (layout?.after) this.writeOnLines(depth, layout.after);
    if (level.hasChildren) this.output.whitespace(level.indent);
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

  private writeVerbatim(parent: Level, nodes: readonly LayoutNode[]): void {
    for (const node of nodes) this.write(node);
    const last = nodes.at(-1);
    parent.hasVerbatimChild = true;
    parent.childIndent =
      typeof last === "string" && last.includes("\n") ? detach(last.slice(last.lastIndexOf("\n"))) : "";
    if (parent.indent !== "" && parent.childIndent.length > parent.indent.length) {
      this.step = parent.childIndent.slice(parent.indent.length);
    }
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
