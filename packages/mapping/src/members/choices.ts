import { entryOf, groupBy } from "../tables.js";
import type { ContentNode, GroupNode, LeafNode } from "./content-tree.js";
import type { ElementField, Shape } from "./shape.js";

/** Fields of which a literal can have only one. */
export interface Choice {
  readonly fields: readonly ElementField[];
  /** One of them must be there. */
  readonly isRequired: boolean;
}

/** TypeScript multiplies the branches of a type's choices out. Past this many, validation alone checks. */
const MOST_COMBINATIONS = 256;

/** The choices among single elements that a type adds, and how many combinations it has with its bases'. */
export function choicesOf(
  shape: Shape,
  inheritedCombinations: number,
): { choices: Choice[]; combinations: number } {
  const choices: Choice[] = [];
  let combinations = inheritedCombinations;
  const leavesByField = groupBy(shape.destinations.keys(), (leaf) => entryOf(shape.destinations, leaf).field);
  const soleField = (node: ContentNode): ElementField | undefined => {
    const field = node.kind === "leaf" ? entryOf(shape.destinations, node).field : undefined;
    return field && field.holds !== "items" && leavesByField.get(field)?.length === 1 ? field : undefined;
  };
  const visit = (group: GroupNode): void => {
    if (group.max > 1) return;
    const branches = group.kind === "choice" ? branchesOf(group) : [];
    const fields = branches.flatMap((branch) => soleField(branch) ?? []);
    if (
      fields.length > 1 &&
      fields.length === branches.length &&
      combinations * fields.length <= MOST_COMBINATIONS
    ) {
      combinations *= fields.length;
      choices.push({
        fields,
        isRequired: (branches as LeafNode[]).every((leaf) => isUnavoidable(leaf, group)),
      });
    } else for (const node of group.nodes) if (node.kind !== "leaf") visit(node);
  };
  const isRestriction = shape.base !== undefined && shape.type.derivation === "restriction";
  if (shape.tree && !isRestriction) visit(shape.tree);
  return { choices, combinations };
}

function branchesOf(choice: GroupNode): ContentNode[] {
  return choice.nodes.flatMap((node) =>
    node.kind === "choice" && node.max === 1 ? branchesOf(node) : [node],
  );
}

function isUnavoidable(leaf: LeafNode, choice: GroupNode): boolean {
  return (
    [leaf, ...leaf.ancestors].every(({ min }) => min > 0) &&
    choice.ancestors.every(({ kind }) => kind !== "choice")
  );
}
