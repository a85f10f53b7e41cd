import type { DocumentState } from "../document-state.js";
import type { Dtd } from "../dtd/dtd.js";
import { referenceAt } from "../references.js";
import { mirrorOf } from "./mirror.js";
import { INCOMPLETE, unescapeSlice } from "./scan-text.js";

type ScanMarkup = (state: DocumentState, mirror: DataView, text: string, start: number) => number;

/** A text that is being read: a run of the document's character data, or the replacement text of an entity. */
interface Input {
  readonly name: string;
  readonly text: string;
  readonly end: number;
  /** How many elements were open at its start, and must be at its end (section 4.3.2). */
  readonly depth: number;
  offset: number;
}

const MARKUP_OR_ENTITY = /<|&(?!#|(?:amp|lt|gt|quot|apos);)|$/g;

/**
 * Reads character data that may refer to declared entities, whose text may hold markup and more references.
 * All that comes of it has the position of `start`.
 */
export function expandEntities(
  state: DocumentState,
  dtd: Dtd,
  start: number,
  end: number,
  scanMarkup: ScanMarkup,
): void {
  const { window } = state;
  const inputs: Input[] = [{ name: "", text: window.text, end, depth: state.depth, offset: start }];
  for (let input = inputs.at(-1); input; input = inputs.at(-1)) {
    const { name, text, offset, depth } = input;
    state.readEntity(name, text, start);
    if (offset === input.end) {
      if (state.depth > depth) throw state.error(state.describeUnclosed(), offset);
      dtd.leave(name);
      inputs.pop();
    } else if (text[offset] === "<") {
      if (text[offset + 1] === "/" && state.depth === depth)
        throw state.error("it ends an element that it did not start", offset);
      let mirror = dtd.mirrors.get(name);
      if (!mirror) dtd.mirrors.set(name, (mirror = mirrorOf(text)));
      input.offset = scanMarkup(state, mirror, text, offset);
      if (input.offset === INCOMPLETE) throw state.error("it ends inside markup", offset);
    } else {
      MARKUP_OR_ENTITY.lastIndex = offset;
      const stop = MARKUP_OR_ENTITY.exec(text)!.index;
      const reference = text[stop] === "&" ? (referenceAt(text, stop) ?? "") : undefined;
      input.offset = reference === undefined ? stop : stop + reference.length + "&;".length;
      const isDeclared = reference !== undefined && dtd.entities.has(reference);
      // Any other reference is taken in, to be refused.
      state.text(unescapeSlice(state, offset, isDeclared ? stop : input.offset, false), start);
      if (!isDeclared) continue;
      const inner = dtd.enterGeneral(reference, start);
      inputs.push({ name: reference, text: inner, end: inner.length, depth: state.depth, offset: 0 });
    }
  }
}
