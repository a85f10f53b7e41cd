// Which place and which row of the grammar a child falls under.
import { XSD_NAMESPACE } from "@xsdbind/xml";
import { listAlternatives } from "../diagnostics/wording.js";
import { attributeOf, type XmlElement } from "../read/xml-tree.js";
import type { Row, ChildSlot } from "./grammar.js";

/** The first child that is not an annotation decides; with none that fits, the last sequence is taken. */
export function chooseSequence(
  children: readonly XmlElement[],
  alternatives: readonly (readonly ChildSlot[])[],
): readonly ChildSlot[] {
  const first = alternatives.length > 1 && children.find((child) => child.local !== "annotation");
  const chosen = first && alternatives.find((slots) => slots.some((slot) => takes(slot, first)));
  return chosen || (alternatives.at(-1) ?? []);
}

export function takes(slot: ChildSlot, child: XmlElement): boolean {
  return child.namespace === XSD_NAMESPACE && slot.rows.some((row) => row.tag === child.local);
}

export function rowFor(slot: ChildSlot, child: XmlElement): Row | undefined {
  let last: Row | undefined;
  for (const row of slot.rows) {
    if (row.tag !== child.local) continue;
    if (row.required.every((name) => attributeOf(child, name) !== undefined)) return row;
    last = row;
  }
  return last;
}

export function tagsOf(slots: readonly ChildSlot[]): string[] {
  return [...new Set(slots.flatMap((slot) => slot.rows.map((row) => row.tag)))];
}

export function describeSlots(slots: readonly ChildSlot[]): string {
  return listAlternatives(tagsOf(slots).map((tag) => `<${tag}>`));
}
