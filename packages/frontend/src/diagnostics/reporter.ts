import type { SourceLocation } from "../graph/graph.js";
import type { Diagnostic } from "./diagnostic.js";

/** Collects diagnostics, each once: a chameleon is processed for every namespace that includes it. */
export class Reporter {
  hasErrors = false;
  private readonly isStrict: boolean;
  private readonly found = new Map<string, Diagnostic>();

  constructor(isStrict: boolean) {
    this.isStrict = isStrict;
  }

  /** A fault that stops a binding. */
  error(id: string, location: SourceLocation | undefined, message: string): void {
    this.add({ severity: "error", id, message, location });
  }

  /** A fault that does not stop a binding: a warning, or an error when strict. */
  violation(id: string, location: SourceLocation, message: string): void {
    this.add({ severity: this.isStrict ? "error" : "warning", id, message, location });
  }

  /** Something that the specification allows, and so a warning even when strict. */
  notice(id: string, location: SourceLocation, message: string): void {
    this.add({ severity: "warning", id, message, location });
  }

  /** File by file, from the top of each. */
  diagnostics(): Diagnostic[] {
    return [...this.found.values()].toSorted(({ location: a }, { location: b }) => {
      if (!a || !b) return Number(!b) - Number(!a);
      return a.file === b.file ? a.line - b.line || a.column - b.column : a.file < b.file ? -1 : 1;
    });
  }

  private add(diagnostic: Diagnostic): void {
    this.hasErrors ||= diagnostic.severity === "error";
    this.found.set(JSON.stringify(diagnostic), diagnostic);
  }
}
