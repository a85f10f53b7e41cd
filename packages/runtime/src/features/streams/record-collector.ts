import { type Field, TEXT_KIND } from "../../core/content/field.js";
import type { Frame } from "../../core/engine/frame.js";
import type { IssueLog } from "../../core/issues/issue-log.js";
import { type Fields, isObject } from "../../core/model/fields.js";
import type { BuildListener, Unfinished } from "../../core/read/build-listener.js";
import { withField } from "./record-path.js";

/** A record, and the root as it was when the record ended. */
interface Found {
  readonly record: unknown;
  readonly header: unknown;
}

/** Takes the values at the end of a path out of a model as it is built. */
export class RecordCollector implements BuildListener {
  private readonly path: readonly Field[];
  private readonly log: IssueLog;
  /** The open objects on the path, from the root on. */
  private readonly holders: Unfinished[] = [];
  private found: Found[] = [];
  /** Shared by records until an enclosing object changes. */
  private header: unknown = undefined;
  /** Text of mixed content, which is one record however many pieces it comes in. */
  private pendingText = "";

  constructor(path: readonly Field[], log: IssueLog) {
    this.path = path;
    this.log = log;
  }

  /** The records that have ended since the last call. */
  collect(): readonly Found[] {
    const { found } = this;
    this.found = [];
    return found;
  }

  started(frame: Frame, unfinished: Unfinished): void {
    const level = frame.depth - 1;
    if (level >= this.path.length || level !== this.holders.length) return;
    const isOnPath =
      level === 0 ||
      (frame.child?.field.name === this.path[level - 1]?.name && !frame.parent?.cursor.isUndecided);
    if (!isOnPath) return;
    this.holders.push(unfinished);
    this.header = undefined;
  }

  ended({ depth }: Frame): void {
    if (depth !== this.holders.length) return;
    this.flushText();
    this.holders.pop();
  }

  takes(depth: number, field: Field, entry: unknown): boolean {
    if (depth === 0 || depth > this.holders.length) return false;
    const isOnPath = field.name === this.path[depth - 1]?.name;
    if (isOnPath) this.extract(depth - 1, entry);
    if (isOnPath && field.isArray) return true;
    this.header = undefined;
    return false;
  }

  /** Takes the records in a value of the path's field at this level. */
  private extract(level: number, entry: unknown): void {
    const inner = this.path[level + 1];
    if (!inner) {
      if (this.path[level]?.isTagged && isObject(entry) && entry["kind"] === TEXT_KIND) {
        this.pendingText += entry["value"];
        return;
      }
      this.flushText();
      this.emit(entry);
      return;
    }
    // An ended object still has records only if later siblings had to tell that it is on the path.
    if (!isObject(entry) || entry[inner.name] === undefined) return;
    const value = entry[inner.name];
    if (inner.isArray) entry[inner.name] = [];
    this.holders.push({ object: entry });
    this.header = undefined;
    for (const each of inner.isArray ? (value as unknown[]) : [value]) this.extract(level + 1, each);
    this.flushText();
    this.holders.pop();
  }

  private flushText(): void {
    if (this.pendingText === "") return;
    this.emit({ kind: TEXT_KIND, value: this.pendingText });
    this.pendingText = "";
  }

  private emit(record: unknown): void {
    // After an issue, a record may lack what its type promises.
    if (this.log.issues.length > 0) return;
    this.found.push({ record, header: (this.header ??= this.copyHolders()) });
  }

  /** Copies, because the rest of the chunk is read before the record is seen. */
  private copyHolders(): unknown {
    return this.holders.reduceRight<Fields | undefined>((inner, { object, roundTrip }, level) => {
      const field = this.path[level];
      if (!object || !field) return undefined;
      return withField(object, field.name, field.isArray ? (inner ? [inner] : []) : inner, roundTrip);
    }, undefined);
  }
}
