import type { ElementDeclaration, ModelGroup, Particle, Wildcard } from "@xsdbind/frontend";

interface Occurring {
  readonly min: number;
  readonly max: number;
  /** The groups around it, outermost first. */
  readonly ancestors: readonly GroupNode[];
  readonly documentation: string | undefined;
}

export interface LeafNode extends Occurring {
  readonly kind: "leaf";
  readonly term: ElementDeclaration | Wildcard;
}

export interface GroupNode extends Occurring {
  readonly kind: ModelGroup["kind"];
  /** The name of its group definition. */
  readonly name: string | undefined;
  readonly nodes: readonly ContentNode[];
}

/** A particle at one place in one type. The graph shares a group's particles among all its uses. */
export type ContentNode = LeafNode | GroupNode;

/** The tree of a particle, without the groups that add nothing; undefined if it can only be empty. */
export function contentTreeOf(particle: Particle): GroupNode | undefined {
  const simple = simplify(particle);
  const root =
    simple?.kind === "leaf"
      ? { ...ONCE, kind: "sequence" as const, name: undefined, nodes: [simple] }
      : simple;
  const tree = root && withAncestors(root, []);
  return tree?.kind === "leaf" ? undefined : tree;
}

const ONCE = { min: 1, max: 1, ancestors: [], documentation: undefined };

function simplify({ term, min, max, documentation }: Particle): ContentNode | undefined {
  const words = documentation ?? term.documentation;
  if (term.kind === "element" || term.kind === "wildcard") {
    return { kind: "leaf", term, min, max, ancestors: [], documentation: words };
  }
  const { kind, name } = term;
  const members = term.particles.map(simplify);
  const nodes = members.flatMap((node) => {
    const merges = node?.kind === kind && node.min === 1 && node.max === 1;
    return merges && "nodes" in node ? node.nodes : (node ?? []);
  });
  const hasEmptyBranch = kind === "choice" && members.includes(undefined);
  // A choice among nothing cannot be satisfied, which is not the same as being empty.
  if (nodes.length === 0 && (kind !== "choice" || min === 0 || hasEmptyBranch)) return undefined;
  const group: GroupNode = {
    kind,
    name,
    nodes,
    min: hasEmptyBranch ? 0 : min,
    max,
    ancestors: [],
    documentation: words,
  };
  const [only] = members.length === 1 ? members : [];
  if (!only || kind === "all") return group;
  if (only.kind === "leaf") return group.min === 1 && max === 1 ? only : group;
  const inherited = { name: only.name ?? name, documentation: only.documentation ?? group.documentation };
  if (group.min === 1 && max === 1) return { ...only, ...inherited };
  return only.min === 1 && only.max === 1 ? { ...only, ...inherited, min, max } : { ...group, ...inherited };
}

function withAncestors(node: ContentNode, ancestors: readonly GroupNode[]): ContentNode {
  if (node.kind === "leaf") return { ...node, ancestors };
  const nodes: ContentNode[] = [];
  const group: GroupNode = { ...node, ancestors, nodes };
  const path = [...ancestors, group];
  for (const each of node.nodes) nodes.push(withAncestors(each, path));
  return group;
}

export function leavesOf(node: ContentNode | undefined): LeafNode[] {
  const leaves: LeafNode[] = [];
  const collect = (each: ContentNode): void => {
    if (each.kind === "leaf") leaves.push(each);
    else each.nodes.forEach(collect);
  };
  if (node) collect(node);
  return leaves;
}

export function canRepeat(node: ContentNode): boolean {
  return node.max > 1 || node.ancestors.some(({ max }) => max > 1);
}

/** The innermost group that holds both nodes. */
export function commonGroup(a: ContentNode, b: ContentNode): GroupNode | undefined {
  return a.ancestors.findLast((group, depth) => b.ancestors[depth] === group);
}

/** Whether no document has elements at both places. */
export function areExclusive(a: ContentNode, b: ContentNode): boolean {
  const group = commonGroup(a, b);
  return group?.kind === "choice" && !canRepeat(group);
}

/**
 * Whether every document has an element at one of these leaves. It works upwards from them, so asking
 * for each field of a wide group takes linear time in all.
 */
export function isRequired(leaves: Iterable<LeafNode>): boolean {
  const unavoidable = new Set<ContentNode>(leaves);
  const branchCounts = new Map<GroupNode, number>();
  for (const node of unavoidable) {
    if (node.min === 0) continue;
    const group = node.ancestors.at(-1);
    if (!group) return true;
    const count = (branchCounts.get(group) ?? 0) + 1;
    branchCounts.set(group, count);
    if (group.kind !== "choice" || count === group.nodes.length) unavoidable.add(group);
  }
  return false;
}
