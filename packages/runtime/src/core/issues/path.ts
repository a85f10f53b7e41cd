// The one place where paths are made, so that reading, writing and `navigate` name an element alike.

/** An element in a path such as `/orders/order[2]`. The document itself has no parent. */
export interface PathStep {
  readonly parent: PathStep | undefined;
  readonly local: string;
  /** Its number among the siblings of its name, from 1; 0 if there can be only one. */
  readonly ordinal: number;
}

export function pathOf(innermost: PathStep): string {
  let path = "";
  for (let step = innermost; step.parent; step = step.parent)
    path = `/${step.local}${step.ordinal > 0 ? `[${step.ordinal}]` : ""}${path}`;
  return path;
}

/** What a path ends with if it leads to this attribute; nothing for none. */
export function attributeStep(local: string | undefined): string {
  return local === undefined ? "" : `/@${local}`;
}

/** A path in JavaScript's notation, such as `order[1].status`, for what has not been XML yet. */
export function propertyPath(holder: string, name: string, index?: number): string {
  return `${holder}${holder && "."}${name}${index === undefined ? "" : `[${index}]`}`;
}

/** The `repeatIndex` of a declared name that can occur only once, and that of a name which no declaration has. */
export const ONCE = -1;
export const UNDECLARED = -2;

/** Gives the children of one element their ordinals. One counter can serve many elements in turn. */
export class SiblingCounter {
  /** Tells the elements that it has served apart, so that the counts need no clearing. */
  turn = 0;
  /** For each name that can repeat: the turn in which it was last counted, and its count. */
  private readonly counts: number[] = [];
  private undeclared: Map<string, number> | undefined = undefined;

  reset(): void {
    this.turn++;
    this.undeclared = undefined;
  }

  /** An undeclared name is numbered from its second occurrence, as nothing tells that one will come. */
  count(repeatIndex: number, local: string): number {
    if (repeatIndex >= 0) {
      const { counts, turn } = this;
      const at = 2 * repeatIndex;
      while (counts.length <= at) counts.push(-1, 0);
      const count = counts[at] === turn ? counts[at + 1]! + 1 : 1;
      counts[at] = turn;
      return (counts[at + 1] = count);
    }
    if (repeatIndex === ONCE) return 0;
    const count = ((this.undeclared ??= new Map()).get(local) ?? 0) + 1;
    this.undeclared.set(local, count);
    return count > 1 ? count : 0;
  }
}
