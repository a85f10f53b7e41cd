import type { Atom } from "@xsdbind/datatypes";
import { type DraftElement, type DraftValue, extraIn, valuesAt } from "./draft.js";
import type { ValueMaker } from "./value-maker.js";

/** Makes the IDs of a draft differ, and points each IDREF at one (Part 1, 3.3.4). */
export function linkIds(elements: readonly DraftElement[], maker: ValueMaker): void {
  const values = elements.flatMap(valuesAt).filter(({ type }) => type.hasRoles);
  const atomsOf = ({ type }: DraftValue, text: string): Atom[] => type.atomsOf(text, maker.context);
  const idsIn = (value: DraftValue, text: string): string[] =>
    atomsOf(value, text).flatMap((atom) => (atom.type.role === "ID" ? [atom.text] : []));
  const holders = new Map<string, DraftValue>();
  for (const value of values) {
    const isNew = (text: string): boolean => idsIn(value, text).every((id) => !holders.has(id));
    if (!isNew(value.text)) maker.change(value, isNew);
    for (const id of idsIn(value, value.text)) holders.set(id, value);
  }

  const ids = [...holders.keys()];
  const referred = new Set<string>();
  let turn = 0;
  function targetOf(reference: Atom): string {
    const { type, text } = reference;
    if (holders.has(text)) return text;
    for (let tried = 0; tried < ids.length; tried++) {
      const id = ids[turn++ % ids.length]!;
      if (holders.has(id) && maker.accepts(type, id)) return id;
    }
    // No ID suits the reference, so one takes its text.
    const takes = (holder: DraftValue): boolean =>
      !referred.has(holder.text) && maker.accepts(holder.type, text);
    const holder = [...holders.values()].find(takes) ?? addId(elements, text, maker);
    if (!holder) return text;
    holders.delete(holder.text);
    holders.set((holder.text = text), holder);
    ids.push(text);
    return text;
  }

  for (const value of values) {
    const atoms = atomsOf(value, value.text);
    if (!atoms.some(({ type }) => type.role === "IDREF")) continue;
    const texts = atoms.map((atom) => (atom.type.role === "IDREF" ? targetOf(atom) : atom.text));
    for (const text of texts) referred.add(text);
    if (!value.isFixed && maker.accepts(value.type, texts.join(" "))) value.text = texts.join(" ");
  }
}

/** Gives the first element that can have it an optional ID attribute. */
function addId(elements: readonly DraftElement[], text: string, maker: ValueMaker): DraftValue | undefined {
  for (const element of elements) {
    if (valuesAt(element).some(({ type }) => type.role === "ID")) continue;
    const plan = element.type?.attributes.find(({ type }) => type.role === "ID" && maker.accepts(type, text));
    if (!plan) continue;
    const { namespace, local, type } = plan;
    const value = { namespace, local, type, text, isFixed: false, extra: extraIn(element.extra) };
    element.attributes.push(value);
    return value;
  }
  return undefined;
}
