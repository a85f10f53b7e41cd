// Runs the writer for an output other than text.
import type { AnyElement } from "../model/any-element.js";
import { logFor } from "../read/parse.js";
import { writeAnyNode } from "../write/any-visit.js";
import { Emitter, type Output } from "../write/emitter.js";
import { Walker } from "../write/walker.js";

/** Sends an `AnyElement` to an output as events, checking only that XML can hold its names. */
export function emitAnyElement(element: AnyElement, output: Output): void {
  const emitter = new Emitter({ schema: undefined }, logFor({}), { output }, { pretty: false });
  walk(emitter, (walker) => writeAnyNode(walker, element, {}));
}

/** Writes all that `writeRoot` starts, and throws one `XsdError` if there was any issue. */
export function walk(emitter: Emitter, writeRoot: (walker: Walker) => void): void {
  const walker = new Walker(emitter);
  const work = (): void => {
    writeRoot(walker);
    walker.finish();
    emitter.engine?.endDocument();
  };
  emitter.log.guard(work, () => emitter.path);
}
