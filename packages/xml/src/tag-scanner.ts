import type { DocumentState } from "./document-state.js";
import type { ExpectedTag } from "./events.js";
import * as messages from "./messages.js";
import { internalize, isSpace, nameEnd, spaceEnd, startsName } from "./names.js";
import { scanEndTag } from "./scan-markup.js";
import { INCOMPLETE, plainTextEnd, unescapeSlice } from "./scan-text.js";

const SPACE = 0x20;
const QUOTE = 0x22;
const AMPERSAND = 0x26;
const APOSTROPHE = 0x27;
const SLASH = 0x2f;
const COLON = 0x3a;
const LESS_THAN = 0x3c;
const EQUALS = 0x3d;
const GREATER_THAN = 0x3e;
const FIRST_SURROGATE = 0xd800;

const NO_NAMES: readonly string[] = [];
const REMEMBERED_PREFIXES = 8;

/**
 * Reads start and end tags. A name that is expected is compared where it stands, which checks it too, and
 * the known string is passed on: nothing is allocated, and the handler compares pointers.
 *
 * No function here reads at or past `end`, the text's length: one such read makes V8 stop inlining
 * `charCodeAt` at that place for good.
 */
export class TagScanner {
  private readonly state: DocumentState;
  private readonly recentPrefixes: string[] = [];
  /** The parts of the name that `readName` read last. */
  private prefix = "";
  private local = "";

  constructor(state: DocumentState) {
    this.state = state;
  }

  /** Reads the start tag at `start` and gives the offset after it. */
  startTag(text: string, start: number, end: number): number {
    const { state } = this;
    const { expectedTags } = state.handler;
    let prefix = this.recentPrefixAt(text, start + 1, end);
    let index = prefix === "" ? start + 1 : start + prefix.length + 2;
    let expected = expectedTagAt(text, index, end, expectedTags);
    let local: string;
    if (expected) {
      local = expected.local;
      index += local.length;
      if (expected.isPlain && text.charCodeAt(index) === GREATER_THAN) {
        const after = this.plainElement(text, index + 1, end, prefix, expected);
        if (after > 0) return after;
      }
    } else {
      if (!startsName(text, start + 1)) throw state.error(messages.BARE_LESS_THAN, start);
      index = this.readName(text, start + 1, start);
      if (index === INCOMPLETE) return INCOMPLETE;
      // Only the prefix may have been new.
      if (this.prefix !== prefix)
        expected = expectedTagAt(text, index - this.local.length, end, expectedTags);
      prefix = this.prefix;
      local = expected ? expected.local : this.local;
    }

    state.tags.begin();
    let code = text.charCodeAt(index);
    if (code !== GREATER_THAN) {
      index = this.attributes(text, index, end, expected ? expected.attributeNames : NO_NAMES);
      if (index === INCOMPLETE) return INCOMPLETE;
      code = text.charCodeAt(index);
    }
    if (code === SLASH) {
      if (++index === end) return INCOMPLETE;
      if (text.charCodeAt(index) !== GREATER_THAN)
        throw state.error(messages.unexpectedInTag(text, index), index);
    }
    state.startElement(prefix, local, start);
    if (code === SLASH) state.endElement(start);
    return index + 1;
  }

  /** Reads the end tag at `start` and gives the offset after it. */
  endTag(text: string, start: number, end: number): number {
    const { state } = this;
    if (state.depth > 0) {
      const { prefix, local } = state.open[state.depth - 1]!;
      const after = afterEndTag(text, start, end, prefix, local);
      if (after > 0) {
        state.endElement(start);
        return after;
      }
    }
    return scanEndTag(state, start);
  }

  /** Offers the handler an element whose text, from `start`, needs no unescaping. Gives the offset after it, or 0. */
  private plainElement(text: string, start: number, end: number, prefix: string, tag: ExpectedTag): number {
    const { state } = this;
    const index = plainTextEnd(text, start, end);
    const after = afterEndTag(text, index, end, prefix, tag.local);
    if (after === 0 || text.charCodeAt(index) !== LESS_THAN || text.charCodeAt(index + 1) !== SLASH) return 0;
    // The length of the end tag is more than that of the name.
    if (state.depth >= state.limits.depth || after - index > state.limits.nameLength) return 0;
    const namespace = state.tags.namespaceOf(prefix);
    const isTaken =
      namespace !== undefined &&
      state.handler.plainElement?.(tag, namespace, prefix, text.slice(start, index));
    return isTaken ? after : 0;
  }

  /** Reads the attributes from `start`, and gives the offset of the ">" or "/" after them. */
  private attributes(text: string, start: number, end: number, names: readonly string[]): number {
    let index = start;
    while (index < end) {
      const previousEnd = index;
      let code = text.charCodeAt(index);
      while (isSpace(code)) {
        if (++index === end) return INCOMPLETE;
        code = text.charCodeAt(index);
      }
      if (code === GREATER_THAN || code === SLASH) return index;
      if (index === previousEnd) {
        const message = startsName(text, index)
          ? messages.MISSING_SPACE
          : messages.unexpectedInTag(text, index);
        throw this.state.error(message, index);
      }
      index = this.attribute(text, index, end, names);
      if (index === INCOMPLETE) break;
    }
    return INCOMPLETE;
  }

  private attribute(text: string, start: number, end: number, names: readonly string[]): number {
    const { state } = this;
    let prefix = "";
    let local = attributeNameAt(text, start, end, names);
    let index: number;
    if (local !== undefined) {
      index = start + local.length + 1;
    } else {
      index = this.unusualAttributeName(text, start, names);
      if (index === INCOMPLETE) return INCOMPLETE;
      ({ prefix, local } = this);
    }

    if (index < end && text.charCodeAt(index) <= SPACE) index = spaceEnd(text, index);
    if (index === end) return INCOMPLETE;
    const quote = text.charCodeAt(index);
    if (quote !== QUOTE && quote !== APOSTROPHE) throw state.error(messages.UNQUOTED_VALUE, index);
    const valueStart = ++index;
    let isPlain = true;
    for (; index < end; index++) {
      const code = text.charCodeAt(index);
      if (code === quote || code === LESS_THAN) {
        // A "<" is taken in so that the slow path refuses it.
        const valueEnd = code === quote ? index : index + 1;
        const value =
          isPlain && code === quote
            ? text.slice(valueStart, index)
            : unescapeSlice(state, valueStart, valueEnd, true);
        state.tags.addAttribute(prefix, local, value, start);
        return index + 1;
      }
      if (code < SPACE || code === AMPERSAND || code >= FIRST_SURROGATE) isPlain = false;
    }
    return INCOMPLETE;
  }

  /** Reads a name that is prefixed, unexpected or followed by space, and gives the offset after its "=". */
  private unusualAttributeName(text: string, start: number, names: readonly string[]): number {
    const { state } = this;
    if (!startsName(text, start)) throw state.error(messages.unexpectedInTag(text, start), start);
    const end = this.readName(text, start, start);
    const equals = end === INCOMPLETE ? text.length : spaceEnd(text, end);
    if (equals === text.length) return INCOMPLETE;
    const code = text.charCodeAt(equals);
    if (code !== EQUALS) {
      const isAlone = equals > end || code === GREATER_THAN;
      throw state.error(isAlone ? messages.MISSING_VALUE : messages.unexpectedInTag(text, equals), equals);
    }
    const known = names.indexOf(this.local);
    if (known >= 0) this.local = names[known]!;
    return equals + 1;
  }

  /** Reads any name into `prefix` and `local`, and gives the offset after it. */
  private readName(text: string, start: number, faultOffset: number): number {
    const end = nameEnd(text, start);
    if (end === text.length) return INCOMPLETE;
    const name = text.slice(start, end);
    const colon = this.state.tags.colonOf(name, faultOffset);
    this.prefix =
      colon < 0 ? "" : this.recentPrefixAt(text, start, end) || this.remember(name.slice(0, colon));
    this.local = colon < 0 ? name : name.slice(colon + 1);
    return end;
  }

  private remember(prefix: string): string {
    if (prefix === "xmlns") return "xmlns";
    const shared = internalize(prefix);
    if (this.recentPrefixes.push(shared) > REMEMBERED_PREFIXES) this.recentPrefixes.shift();
    return shared;
  }

  /** The recent prefix that stands at `start` with its colon, or "". */
  private recentPrefixAt(text: string, start: number, end: number): string {
    const prefixes = this.recentPrefixes;
    for (let index = prefixes.length - 1; index >= 0; index--) {
      const prefix = prefixes[index]!;
      const colon = start + prefix.length;
      if (colon < end && text.charCodeAt(colon) === COLON && standsAt(text, start, prefix)) return prefix;
    }
    return "";
  }
}

/** The offset after the end tag at `start`, if it has this name and no space; else 0. */
function afterEndTag(text: string, start: number, end: number, prefix: string, local: string): number {
  const localStart = prefix === "" ? start + 2 : start + prefix.length + 3;
  const close = localStart + local.length;
  const matches =
    close < end &&
    text.charCodeAt(close) === GREATER_THAN &&
    standsAt(text, localStart, local) &&
    (prefix === "" || (text.charCodeAt(localStart - 1) === COLON && standsAt(text, start + 2, prefix)));
  return matches ? close + 1 : 0;
}

function expectedTagAt(
  text: string,
  start: number,
  end: number,
  tags: readonly ExpectedTag[],
): ExpectedTag | undefined {
  for (let index = 0; index < tags.length; index++) {
    const tag = tags[index]!;
    const after = start + tag.local.length;
    if (after >= end) continue;
    // The character after the name rules out most candidates at once.
    const code = text.charCodeAt(after);
    if ((code === GREATER_THAN || code <= SPACE || code === SLASH) && standsAt(text, start, tag.local))
      return tag;
  }
  return undefined;
}

function attributeNameAt(
  text: string,
  start: number,
  end: number,
  names: readonly string[],
): string | undefined {
  for (let index = 0; index < names.length; index++) {
    const name = names[index]!;
    const after = start + name.length;
    if (after < end && text.charCodeAt(after) === EQUALS && standsAt(text, start, name)) return name;
  }
  return undefined;
}

function standsAt(text: string, start: number, name: string): boolean {
  const length = name.length;
  for (let index = 0; index < length; index++) {
    if (text.charCodeAt(start + index) !== name.charCodeAt(index)) return false;
  }
  return true;
}
