import type { DocumentState } from "../document-state.js";
import type { XmlError } from "../error.js";
import * as messages from "../messages.js";
import { nameEnd } from "../names.js";

/** Words a fault as the scanner does. saxes found it just before `end`, in the token at `start`. */
export function explainSaxesFault(
  state: DocumentState,
  reason: string,
  start: number,
  end: number,
): XmlError {
  const { text } = state.window;
  const last = end - 1;
  const isMarkup = text[start] === "<";
  if (!isMarkup && state.depth === 0) return state.strayTextError(start);
  // saxes reads from a "&" to the next ";", however far that is, and so finds another fault elsewhere.
  const bareAmpersand = state.bareAmpersandError(start, end);
  if (bareAmpersand) return bareAmpersand;

  if (/entity/.test(reason)) {
    const ampersand = text.lastIndexOf("&", last);
    return state.error(messages.unknownReference(text.slice(ampersand + 1, last)), ampersand);
  }
  if (reason === "disallowed character.") {
    return state.error(
      text[last] === "<" ? messages.LESS_THAN_IN_VALUE : messages.illegalCharacter(text, last),
      last,
    );
  }
  if (/]]>/.test(reason)) return state.error(messages.CDATA_END_IN_TEXT, end - 3);
  if (/malformed comment/.test(reason)) return state.error(messages.HYPHENS_IN_COMMENT, end - 3);
  if (/XML declaration/.test(reason)) return state.misplacedDeclaration(start);
  if (/processing instruction/.test(reason)) return state.error(messages.MALFORMED_INSTRUCTION, start);
  if (/doctype/.test(reason)) return state.error(messages.MISPLACED_DOCTYPE, start);
  if (/outside of root/.test(reason)) return state.error(messages.MISPLACED_CDATA, start);
  if (/incorrect syntax/.test(reason)) return state.error(messages.UNKNOWN_MARKUP, start);
  if (/unquoted/.test(reason)) return state.error(messages.UNQUOTED_VALUE, last);
  if (/without value/.test(reason)) return state.error(messages.MISSING_VALUE, last);
  if (/no whitespace/.test(reason)) return state.error(messages.MISSING_SPACE, last);
  const nameStart = text[start + 1] === "/" ? start + 2 : start + 1;
  if (nameEnd(text, nameStart) === nameStart) return state.error(messages.BARE_LESS_THAN, start);
  return state.error(messages.unexpectedInTag(text, last), last);
}
