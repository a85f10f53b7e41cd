import type { ComplexTypeComponent, Diagnostic, TypeDefinition } from "@xsdbind/frontend";
import type { DeclaredType, Inventory } from "../inventory.js";
import { entryOf } from "../tables.js";
import type { NamerFor } from "./namer.js";
import { unknownName } from "./unknown-name.js";
import { escapeName } from "./words.js";

/** The entries of `--rename-member`. Both parts of `TYPE.MEMBER` may hold dots, so it is compared whole. */
export class MemberRenames {
  private readonly declared: ReadonlyMap<TypeDefinition, DeclaredType>;
  private readonly namerFor: NamerFor;
  private readonly wanted: Set<string>;
  private readonly known = new Set<string>();

  constructor({ types }: Inventory, namerFor: NamerFor) {
    this.declared = new Map(types.map((each) => [each.type, each]));
    this.namerFor = namerFor;
    const documents = new Set([undefined, ...types.map(({ type }) => type.document)]);
    this.wanted = new Set(
      [...documents].flatMap((document) => namerFor(document).options.renameMember.map(targetOf)),
    );
  }

  /** The name that the user gave to a member, which has these spellings. The last entry wins. */
  nameOf(type: ComplexTypeComponent, spellings: readonly string[]): string | undefined {
    if (this.wanted.size === 0) return undefined;
    const { name, parents } = entryOf(this.declared, type);
    const owners = [name, ...parents.slice(0, 1).map((parent) => `${parent}/${name}`)];
    const targets = owners
      .flatMap((owner) => [owner, `${type.document?.targetNamespace}#${owner}`])
      .flatMap((owner) => spellings.map((member) => `${owner}.${member}`));
    for (const target of targets) this.known.add(target);
    const entry = this.namerFor(type.document).options.renameMember.findLast((each) =>
      targets.includes(targetOf(each)),
    );
    return entry && escapeName(entry.slice(entry.lastIndexOf("=") + 1));
  }

  /** To be asked when all fields are named. */
  unmatched(): Diagnostic[] {
    return [...this.wanted]
      .filter((target) => !this.known.has(target))
      .map((target) =>
        unknownName("--rename-member", target, "member that a type itself declares", this.known),
      );
  }
}

function targetOf(entry: string): string {
  return entry.slice(0, entry.lastIndexOf("="));
}
