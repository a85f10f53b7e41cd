import { type ElementDeclaration, nameKey, type Wildcard } from "@xsdbind/frontend";
import {
  areExclusive,
  canRepeat,
  type ContentNode,
  type GroupNode,
  type LeafNode,
  leavesOf,
} from "./content-tree.js";

/** The places in a content model that will share one field. */
export interface Slot {
  /** Leaves, or for `items` repeated groups; no two can be filled in the same document. */
  readonly nodes: ContentNode[];
  /** The one element or wildcard that stands there; undefined for an array of `{ kind, value }`. */
  readonly term: ElementDeclaration | Wildcard | undefined;
  /** How many earlier slots hold the same. */
  readonly repetition: number;
}

/** Divides element-only content into fields. */
export function slotsOf(tree: GroupNode): Slot[] {
  const slots: Slot[] = [];
  const slotsByName = new Map<string, Slot[]>();
  const add = (node: ContentNode, term: Slot["term"], name: string): void => {
    const namesakes = slotsByName.get(name) ?? [];
    const fits = (slot: Slot): boolean =>
      (slot.term && term ? holdAlike(slot.term, term) : true) &&
      slot.nodes.every((other) => areExclusive(other, node));
    const shared = namesakes.find(fits);
    if (shared) shared.nodes.push(node);
    else {
      const slot = { nodes: [node], term, repetition: namesakes.length };
      slots.push(slot);
      slotsByName.set(name, [...namesakes, slot]);
    }
  };
  const visit = (node: ContentNode): void => {
    if (node.kind !== "leaf" && node.max <= 1) return node.nodes.forEach(visit);
    const [first, ...others] = leavesOf(node);
    if (!first) return;
    if (others.every(({ term }) => holdAlike(term, first.term))) add(node, first.term, keyOf(first));
    else add(node, undefined, `#group ${[first, ...others].map(keyOf).join()}`);
  };
  visit(tree);
  return slots;
}

export function isArraySlot({ nodes }: Slot): boolean {
  return nodes.some(canRepeat);
}

function keyOf({ term }: LeafNode): string {
  return term.kind === "wildcard" ? "#any" : nameKey(term);
}

function holdAlike(a: ElementDeclaration | Wildcard, b: ElementDeclaration | Wildcard): boolean {
  if (a.kind === "wildcard" || b.kind === "wildcard") return a.kind === b.kind;
  const hasSubstitutes = a.substitutes.length > 0 || b.substitutes.length > 0;
  return a === b || (nameKey(a) === nameKey(b) && a.type === b.type && !hasSubstitutes);
}
