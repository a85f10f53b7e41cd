import {
  argumentParentheses,
  asNode,
  type Brackets,
  type Code,
  type CodeNode,
  isSequence,
  typeBraces,
} from "../code/code.js";
import type { Scope } from "../files/scope.js";
import { docComment } from "./comments.js";
import { Ruler } from "./ruler.js";

export const lineWidth = 110;

/** Whether the code opens with a bracket of its own, so that it can start on a line that it does not fit. */
function isBracketed(content: Code | undefined): boolean {
  if (content !== undefined && isSequence(content)) return content[0] === "(" && isBracketed(content[1]);
  return asNode(content)?.kind === "list";
}

function isFunction(content: Code): boolean {
  if (!isSequence(content)) return asNode(content)?.kind === "thunk";
  return (
    content[0] === "function ()" || content.some((part) => typeof part === "string" && part.includes("=>"))
  );
}

/** Whether the code is laid out the same whatever follows it. */
function isRigid(content: Code): boolean {
  if (typeof content === "string") return true;
  if (isSequence(content)) return false;
  return (
    content.kind === "reference" ||
    content.kind === "block" ||
    (content.kind === "typeOnly" && isRigid(content.code))
  );
}

function isObjectType(content: Code | undefined): boolean {
  const node = asNode(content);
  return node?.kind === "list" && node.brackets === typeBraces;
}

function isNullableObject(members: readonly Code[]): boolean {
  return members.length === 2 && isObjectType(members[0]) && members[1] === "null";
}

/**
 * Turns code into lines. A node stays on one line if it fits; else it breaks, and its parts decide for
 * themselves. `trailing` is the width of what must follow the code on its last line.
 */
export class Layout {
  private readonly scope: Scope;
  private readonly keepsTypes: boolean;
  private readonly ruler: Ruler;
  private texts: string[] = [];
  private column = 0;
  private isInType = false;

  constructor(scope: Scope, keepsTypes: boolean) {
    this.scope = scope;
    this.keepsTypes = keepsTypes;
    this.ruler = new Ruler(scope, keepsTypes);
  }

  /** The text of code that starts a line at the left margin. */
  print(content: Code): string {
    this.texts = [];
    this.column = 0;
    this.write(content, "", 0, false);
    return this.texts.join("");
  }

  private text(text: string): void {
    this.texts.push(text);
    this.column += text.length;
  }

  private newLine(indent: string): void {
    this.texts.push("\n", indent);
    this.column = indent.length;
  }

  private fits(content: Code, trailing: number): boolean {
    return this.ruler.roomAfter(content, lineWidth - this.column - trailing) >= 0;
  }

  private write(content: Code, indent: string, trailing: number, isFlat: boolean): void {
    if (typeof content === "string") {
      if (isFlat || !content.includes("\n")) this.text(content);
      else this.writeLines(content.split("\n"), indent);
    } else if (isSequence(content)) {
      for (let index = 0; index < content.length; index++) {
        const part = content[index] ?? "";
        const following =
          isFlat || isRigid(part) ? 0 : this.ruler.unbreakableWidth(content, index + 1, trailing, lineWidth);
        this.write(part, indent, following, isFlat);
      }
    } else this.writeNode(content, indent, trailing, isFlat);
  }

  private writeNode(node: CodeNode, indent: string, trailing: number, isFlat: boolean): void {
    switch (node.kind) {
      case "reference":
        return this.text(this.scope.nameOf(node.symbol, node.isValue && !this.isInType));
      case "typeOnly": {
        if (!this.keepsTypes) return;
        const wasInType = this.isInType;
        this.isInType = true;
        this.write(node.code, indent, trailing, isFlat);
        this.isInType = wasInType;
        return;
      }
      case "entry":
        if (node.doc !== undefined) {
          this.writeLines(docComment(node.doc, lineWidth - indent.length), indent);
          this.newLine(indent);
        }
        this.text(node.label);
        return this.write(node.value, indent, trailing, isFlat);
      case "block":
        return this.writeBlock(node.lines, indent);
    }
    const fits = isFlat || this.fits(node, trailing);
    switch (node.kind) {
      case "list":
        if (fits || node.items.length === 0) return this.writeFlatList(node.brackets, node.items);
        if (node.brackets === argumentParentheses && this.hugLast(node.items, indent, trailing)) return;
        return this.writeBrokenList(node.brackets, node.items, indent);
      case "union":
        if (fits) return this.writeJoined(node.members, " | ");
        if (isNullableObject(node.members)) {
          return this.write([node.members[0] ?? "", " | null"], indent, trailing, false);
        }
        return this.writeBrokenUnion(node.members, indent, trailing);
      case "intersection":
        if (fits) return this.writeJoined(node.members, " & ");
        return this.writeBrokenIntersection(node.members, indent, trailing);
      case "parenthesized": {
        const inner = asNode(node.code);
        this.text("(");
        if (!fits && inner?.kind === "union") {
          this.writeBrokenUnion(inner.members, indent, 0);
          this.newLine(indent);
        } else this.write(node.code, indent, trailing + 1, fits);
        return this.text(")");
      }
      case "thunk":
        if (fits || isBracketed(node.body)) {
          this.text("() => ");
          return this.write(node.body, indent, trailing, fits);
        }
        this.text("() =>");
        this.newLine(`${indent}  `);
        return this.write(node.body, `${indent}  `, trailing, false);
    }
  }

  private writeLines(lines: readonly string[], indent: string): void {
    lines.forEach((line, index) => {
      if (index > 0) this.newLine(line === "" && index < lines.length - 1 ? "" : indent);
      this.text(line);
    });
  }

  private writeBlock(lines: readonly Code[], indent: string): void {
    const inner = `${indent}  `;
    this.text("{");
    for (const line of lines) {
      this.newLine(line === "" ? "" : inner);
      this.write(line, inner, 0, false);
    }
    if (lines.length > 0) this.newLine(indent);
    this.text("}");
  }

  private writeJoined(items: readonly Code[], separator: string): void {
    for (let index = 0; index < items.length; index++) {
      if (index > 0) this.text(separator);
      this.write(items[index] ?? "", "", 0, true);
    }
  }

  private writeFlatList({ open, close, separator, padding }: Brackets, items: readonly Code[]): void {
    if (items.length === 0) return this.text(open + close);
    this.text(open + padding);
    this.writeJoined(items, `${separator} `);
    this.text(padding + close);
  }

  private writeBrokenList(
    { open, close, separator }: Brackets,
    items: readonly Code[],
    indent: string,
  ): void {
    const inner = `${indent}  `;
    this.text(open);
    for (const item of items) {
      this.newLine(inner);
      this.write(item, inner, separator.length, false);
      this.text(separator);
    }
    this.newLine(indent);
    this.text(close);
  }

  /** Writes the arguments on this line and lets only the last one break, if it is of a kind that can. */
  private hugLast(args: readonly Code[], indent: string, trailing: number): boolean {
    const last = args.at(-1) ?? "";
    if (!isBracketed(last) && !isFunction(last)) return false;
    const node = asNode(last);
    const breaksAfterArrow = node?.kind === "thunk" && !isBracketed(node.body);
    const leading = ["(", ...args.slice(0, -1).map((argument) => [argument, ", "])];
    const opening = breaksAfterArrow ? "() =>".length : this.ruler.unbreakableWidth([last], 0, 1, lineWidth);
    if (!this.fits(leading, opening)) return false;
    this.write(leading, indent, 0, true);
    if (breaksAfterArrow) {
      this.text("() =>");
      this.writeBrokenList({ ...argumentParentheses, open: "" }, [node.body], indent);
    } else {
      this.write(last, indent, trailing + 1, false);
      this.text(")");
    }
    return true;
  }

  private writeBrokenUnion(members: readonly Code[], indent: string, trailing: number): void {
    const inner = this.column === indent.length ? indent : `${indent}  `;
    members.forEach((member, index) => {
      if (index > 0) this.newLine(inner);
      else if (inner !== indent) {
        this.texts.push(this.texts.pop()?.trimEnd() ?? "");
        this.newLine(inner);
      }
      this.text("| ");
      this.write(member, `${inner}  `, index === members.length - 1 ? trailing : 0, false);
    });
  }

  private writeBrokenIntersection(members: readonly Code[], indent: string, trailing: number): void {
    let current = indent;
    members.forEach((member, index) => {
      if (index > 0 && (isObjectType(member) || isObjectType(members[index - 1]))) this.text(" & ");
      else if (index > 0) {
        current = `${indent}  `;
        this.text(" &");
        this.newLine(current);
      }
      this.write(member, current, index === members.length - 1 ? trailing : " &".length, false);
    });
  }
}
