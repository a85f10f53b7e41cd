import type { StartTag } from "@xsdbind/xml";
import type { Engine } from "../engine/engine.js";
import type { Frame } from "../engine/frame.js";
import type { AnyElement } from "../model/any-element.js";
import { type Fields, isObject } from "../model/fields.js";
import type { Note } from "../model/note.js";
import { type Field, TEXT_KIND } from "../plan/child.js";
import { ObjectBuilder } from "../read/object-builder.js";
import { withField } from "./record-path.js";

/** A record, and the root as it was when the record ended. */
interface Found {
  readonly record: unknown;
  readonly header: unknown;
}

/** An object on the path, with the note that it will have once it has ended. */
interface Holder {
  readonly object: Fields | undefined;
  readonly note?: Note | undefined;
}

/** Builds objects as for `parse`, but hands out the values at the end of a path instead of storing them. */
export class RecordBuilder extends ObjectBuilder {
  private readonly path: readonly Field[];
  /** The open objects on the path, from the root on. */
  private readonly holders: Holder[] = [];
  private found: Found[] = [];
  /** Shared by records until an enclosing object changes. */
  private header: unknown = undefined;
  /** Text of mixed content, which is one record however many pieces it comes in. */
  private pendingText = "";

  constructor(engine: Engine, path: readonly Field[]) {
    super(engine);
    this.path = path;
  }

  /** The records that have ended since the last call. */
  take(): readonly Found[] {
    const { found } = this;
    this.found = [];
    return found;
  }

  override open(frame: Frame, tag: StartTag): void {
    super.open(frame, tag);
    const level = frame.depth - 1;
    if (level >= this.path.length || level !== this.holders.length) return;
    const isOnPath =
      level === 0 ||
      (frame.child?.field.name === this.path[level - 1]?.name && !frame.parent?.cursor.isUndecided);
    if (!isOnPath) return;
    const draft = this.draftAt(frame.depth);
    draft.divert = (field, entry) => this.divert(level, field, entry);
    this.holders.push(draft);
    this.header = undefined;
  }

  override close(frame: Frame, value: unknown, captured: AnyElement | undefined): void {
    if (frame.depth === this.holders.length) {
      this.settle(frame);
      this.flushText();
      this.holders.pop();
    }
    super.close(frame, value, captured);
  }

  private divert(level: number, field: Field, entry: unknown): boolean {
    const isOnPath = field.name === this.path[level]?.name;
    if (isOnPath) this.extract(level, entry);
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
    if (this.engine.log.issues.length > 0) return;
    this.found.push({ record, header: (this.header ??= this.copyHolders()) });
  }

  /** Copies, because the rest of the chunk is read before the record is seen. */
  private copyHolders(): unknown {
    return this.holders.reduceRight<Fields | undefined>((inner, { object, note }, level) => {
      const field = this.path[level];
      if (!object || !field) return undefined;
      return withField(object, field.name, field.isArray ? (inner ? [inner] : []) : inner, note);
    }, undefined);
  }
}
