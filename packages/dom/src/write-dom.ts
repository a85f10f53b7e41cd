import {
  type Descriptor,
  Emitter,
  Engine,
  logFor,
  rootNoteOf,
  rootPlanOf,
  type SerializeOptions,
  walk,
  writeMember,
} from "@xsdbind/runtime";
import { checkedOutput } from "./checked-output.js";
import type { DomOutput } from "./dom-output.js";
import type { DomElement } from "./dom-types.js";

/** Sends a value to a DOM, and tells `onValue` what each element is written from. */
export function writeDom(
  descriptor: Descriptor,
  value: unknown,
  dom: DomOutput<DomElement>,
  options: SerializeOptions,
  onValue?: Emitter["onValue"],
): void {
  const [roots, log] = [rootPlanOf(descriptor), logFor(options)];
  const { xmlVersion, prolog, epilog } = rootNoteOf(roots, value)?.document ?? {};
  const engine = options.validate === false ? undefined : new Engine(roots, log, options);
  const targets = { output: checkedOutput(dom, xmlVersion), engine, xmlVersion };
  const emitter = new Emitter(roots, log, targets, { ...options, pretty: options.pretty ?? false });
  emitter.onValue = onValue;
  walk(emitter, (walker) => {
    emitter.indenter?.outsideRoot(prolog);
    writeMember(walker, roots.field, value);
    walker.finish();
    emitter.indenter?.outsideRoot(epilog);
  });
}
