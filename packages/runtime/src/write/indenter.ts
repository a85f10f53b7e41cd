import { detach } from "@xsdbind/xml";
import type { Layout, LayoutNode } from "../model/note.js";
import type { Output } from "./emitter.js";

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
  private step = "  ";

  constructor(output: Output, isPretty: boolean) {
    this.output = output;
    this.isPretty = isPretty;
  }

  /** Before the start tag of an element at this depth, from 1. */
  open(depth: number, holdsOnlyElements: boolean, layout: Layout | undefined): void {
    const parent = this.levels[depth - 1] ?? new Level();
    const level = (this.levels[depth] ??= new Level());
    if (depth === 1) this.outsideRoot(layout?.before, layout?.isVerbatim);
    else if (layout?.isVerbatim && parent.holdsOnlyElements) this.writeVerbatim(parent, layout.before ?? []);
    else {
      if (layout?.before) this.writeOnLines(depth - 1, layout.before);
      this.breakLine(depth - 1);
    }
    const indent = depth > 1 ? parent.childIndent : this.isPretty ? "\n" : "";
    if (!holdsOnlyElements || indent === "") level.childIndent = "";
    // Siblings share the string.
    else if (indent !== level.indent || level.childIndent === "" || level.hasVerbatimChild) {
      level.childIndent = indent.length < LONGEST_INDENT ? indent + this.step : indent;
    }
    level.indent = indent;
    level.holdsOnlyElements = holdsOnlyElements;
    level.hasChildren = level.hasVerbatimChild = false;
    level.layout = layout;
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
    const level = this.levels[depth];
    if (!level || level.childIndent === "") return;
    level.hasChildren = true;
    this.output.whitespace(level.childIndent);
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
