import {
  type Descriptor,
  logFor,
  type Member,
  ModelWriter,
  rootPlanOf,
  rootRoundTripOf,
  type SerializeOptions,
  writeWhole,
} from "@xsdbind/runtime";
import { checkedOutput } from "./checked-output.js";
import type { DomOutput } from "./dom-output.js";
import type { DomElement } from "./dom-types.js";

/** Sends a value to a DOM, and tells `onMember` what each element is written from. */
export function writeDom(
  descriptor: Descriptor,
  value: unknown,
  dom: DomOutput<DomElement>,
  given: SerializeOptions,
  onMember?: (member: Member) => void,
): void {
  const roots = rootPlanOf(descriptor);
  const options = { ...given, pretty: given.pretty ?? false };
  const { xmlVersion, prolog, epilog } = rootRoundTripOf(roots, value)?.document ?? {};
  const output = checkedOutput(dom, xmlVersion);
  const writer = new ModelWriter({ roots, log: logFor(options), options, output, xmlVersion, onMember });
  const { emitter } = writer;
  writeWhole(emitter, () => {
    emitter.indenter?.outsideRoot(prolog);
    writer.write(roots.field, value);
    emitter.traversal.finish();
    emitter.indenter?.outsideRoot(epilog);
  });
}
