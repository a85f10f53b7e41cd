import { internalize, LONGEST_REMEMBERED } from "../strings.js";

/** A long stream may bring ever new names. */
const MOST_NAMES = 4096;

/** What the last start tag still lacks, so that it can become an empty-element tag: nothing, ">", or a quote too. */
export type Unwritten = 0 | 1 | 2;
export const TAG_ENDS = ["", ">", '">'] as const;

/** The markup around a name, put together once. Each part of the output costs an allocation, so there are few. */
export class NameMarkup {
  readonly prefix: string;
  readonly qualified: string;
  readonly endTag: string;
  readonly firstAttribute: string;
  /** With the closing quote of the one before. */
  readonly nextAttribute: string;
  /** The white space that stood before its tags last, and each tag joined to that. */
  private beforeStart = "";
  private readonly starts = Array.from<string | undefined>({ length: 2 * TAG_ENDS.length });
  private beforeEnd = "";
  private spacedEnd: string;

  constructor(prefix: string, local: string) {
    this.prefix = prefix;
    this.qualified = prefix === "" ? local : `${prefix}:${local}`;
    this.spacedEnd = this.endTag = flat("</", this.qualified, ">");
    this.firstAttribute = flat(" ", this.qualified, '="');
    this.nextAttribute = flat('"', this.firstAttribute);
  }

  /** The end of the tag before, white space, "<" and the name, and perhaps its own ">". */
  start(unwritten: Unwritten, space: string, isWhole: boolean): string {
    if (space !== this.beforeStart) this.starts.fill(undefined);
    // An equal string from another writer is kept too, so that the next comparison is one of pointers.
    this.beforeStart = space;
    return (this.starts[2 * unwritten + (isWhole ? 1 : 0)] ??= flat(
      TAG_ENDS[unwritten],
      space,
      "<",
      this.qualified,
      isWhole ? ">" : "",
    ));
  }

  end(space: string): string {
    if (space !== this.beforeEnd) this.spacedEnd = flat(space, this.endTag);
    this.beforeEnd = space;
    return this.spacedEnd;
  }
}

/** Shared by all writers, so that a small document finds its names known. */
const markupByLocal = /* @__PURE__ */ new Map<string, NameMarkup>();

export function markupOf(prefix: string, local: string): NameMarkup {
  let markup = markupByLocal.get(local);
  if (markup !== undefined && markup.prefix === prefix) return markup;
  if (prefix.length + local.length > LONGEST_REMEMBERED) return new NameMarkup(prefix, local);
  if (markupByLocal.size === MOST_NAMES) markupByLocal.clear();
  const ownLocal = internalize(local);
  markupByLocal.set(ownLocal, (markup = new NameMarkup(internalize(prefix), ownLocal)));
  return markup;
}

/** Unlike a sum, a join is not kept as a tree of its parts. */
function flat(...parts: string[]): string {
  return parts.join("");
}
