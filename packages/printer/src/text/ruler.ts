import { type Code, isSequence } from "../code/code.js";
import type { Scope } from "../files/scope.js";

/** Measures code. It stops once the room is used up, so that laying out a file takes linear time. */
export class Ruler {
  private readonly scope: Scope;
  private readonly keepsTypes: boolean;
  private room = 0;

  constructor(scope: Scope, keepsTypes: boolean) {
    this.scope = scope;
    this.keepsTypes = keepsTypes;
  }

  /** What is left of `room` with the code on one line; negative if it does not fit. */
  roomAfter(content: Code, room: number): number {
    this.room = room;
    this.takeAll(content);
    return this.room;
  }

  /**
   * The columns that `parts` need from `start` on before a line can end, and `trailing` more if none can.
   * Exact up to `limit`.
   */
  unbreakableWidth(parts: readonly Code[], start: number, trailing: number, limit: number): number {
    this.room = limit;
    const canBreak = this.takeUntilBreakIn(parts, start);
    return limit - this.room + (canBreak ? 0 : trailing);
  }

  private takeAll(content: Code): void {
    if (typeof content === "string") this.room -= content.includes("\n") ? Infinity : content.length;
    else if (isSequence(content)) this.takeEach(content, 0);
    else if (content.kind === "reference") this.room -= this.scope.nameOf(content.symbol, false).length;
    else if (content.kind === "entry") {
      this.room -= content.doc === undefined ? content.label.length : Infinity;
      if (this.room >= 0) this.takeAll(content.value);
    } else if (content.kind === "list") {
      this.room -= content.items.length === 0 ? 2 : 2 + 2 * content.brackets.padding.length;
      this.takeEach(content.items, ", ".length);
    } else if (content.kind === "typeOnly") {
      if (this.keepsTypes) this.takeAll(content.code);
    } else if (content.kind === "parenthesized") {
      this.room -= "()".length;
      this.takeAll(content.code);
    } else if (content.kind === "thunk") {
      this.room -= "() => ".length;
      this.takeAll(content.body);
    } else if (content.kind === "block") this.room -= content.lines.length === 0 ? "{}".length : Infinity;
    else this.takeEach(content.members, " | ".length);
  }

  private takeEach(parts: readonly Code[], gap: number): void {
    for (let index = 0; index < parts.length && this.room >= 0; index++) {
      if (index > 0) this.room -= gap;
      this.takeAll(parts[index] ?? "");
    }
  }

  private takeUntilBreakIn(parts: readonly Code[], start: number): boolean {
    for (let index = start; index < parts.length; index++) {
      if (this.room < 0 || this.takeUntilBreak(parts[index] ?? "")) return true;
    }
    return false;
  }

  private takeUntilBreak(content: Code): boolean {
    if (typeof content === "string") {
      const lineEnd = content.indexOf("\n");
      this.room -= lineEnd < 0 ? content.length : lineEnd;
      return lineEnd >= 0;
    }
    if (isSequence(content)) return this.takeUntilBreakIn(content, 0);
    switch (content.kind) {
      case "typeOnly":
        return this.keepsTypes && this.takeUntilBreak(content.code);
      case "thunk":
        this.room -= "() => ".length;
        return this.takeUntilBreak(content.body);
      case "intersection":
        this.takeUntilBreak(content.members[0] ?? "");
        return true;
      case "union":
      case "entry":
        return true;
      case "reference":
        this.takeAll(content);
        return false;
      default: {
        const isEmpty = content.kind === "list" && content.items.length === 0;
        this.room -= isEmpty ? 2 : 1;
        return !isEmpty;
      }
    }
  }
}
