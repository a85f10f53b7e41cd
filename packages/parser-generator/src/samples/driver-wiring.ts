import { type ModuleSymbol, RUNTIME_MODULE, type SkeletonBinding } from "@xsdbind/mapping";
import {
  call,
  type Code,
  code,
  type Declaration,
  object,
  typeOf,
  typeOnly,
  union,
  valueOf,
} from "@xsdbind/printer";
import { claim } from "./sample-names.js";

/** Something from the runtime's entry for programs, since a sample becomes the user's own code. */
export function fromRuntime(name: string): Code {
  return valueOf({ name, module: RUNTIME_MODULE.replace(/\/v\d+$/, ""), external: true });
}

/**
 * The parsers that a driver needs, one a type, made as they are asked for. The output stays linear: a derived
 * parser has its base's wiring by reusing that parser, and a map takes in the maps of the derived types.
 */
export class DriverWiring {
  private readonly implementations: ReadonlyMap<SkeletonBinding, ModuleSymbol>;
  private readonly skeletons = new Map<string, SkeletonBinding>();
  private readonly derived = new Map<SkeletonBinding | undefined, SkeletonBinding[]>();
  private readonly parserNames = new Map<SkeletonBinding, string>();
  private readonly mapNames = new Map<string, string>();
  private readonly taken = new Set<string>();
  private readonly parsers: Declaration[] = [];
  private readonly maps: Declaration[] = [];

  constructor(implementations: ReadonlyMap<SkeletonBinding, ModuleSymbol>) {
    this.implementations = implementations;
    for (const skeleton of implementations.keys()) {
      this.skeletons.set(keyOf(skeleton.symbol), skeleton);
      const siblings = this.derived.get(skeleton.base) ?? [];
      this.derived.set(skeleton.base, siblings);
      siblings.push(skeleton);
    }
  }

  /** The name of the parser or the map that reads these types and all that derive from them. */
  wireFor(symbols: readonly ModuleSymbol[]): string {
    const skeletons = symbols.flatMap((symbol) => this.skeletons.get(keyOf(symbol)) ?? []);
    const [first] = skeletons;
    if (!first) throw new Error(`there is no skeleton ${symbols.map(keyOf).join()}`);
    if (skeletons.length === 1 && !this.derived.has(first)) return this.parserOf(first);

    const key = symbols.map(keyOf).join("\n");
    const known = this.mapNames.get(key);
    if (known !== undefined) return known;
    const members =
      skeletons.length > 1
        ? skeletons.map((each) => this.memberFor(each))
        : [this.parserOf(first), ...(this.derived.get(first) ?? []).map((each) => this.memberFor(each))];
    const name = this.nameFor(first, skeletons.length > 1 ? "AndOtherParsers" : "Parsers");
    const type = typeOnly(code`<Array<${union(symbols.map(typeOf))}>>`);
    this.maps.push(constant(name, call([fromRuntime("parserMap"), type], members)));
    this.mapNames.set(key, name);
    return name;
  }

  /** Wires the parsers that were asked for, and those that their children need in turn. */
  finish(): { declarations: Declaration[]; statements: Code[] } {
    const statements: Code[] = [];
    // The loop also visits what it adds to the map.
    for (const [{ callbacks }, parser] of this.parserNames) {
      const children = callbacks
        .filter(({ parsers }) => parsers.length > 0)
        .map(({ name, parsers }) => [name, this.wireFor(parsers)] as const);
      if (children.length > 0) statements.push(call(fromRuntime("wire"), [parser, object(children)]));
    }
    return { declarations: [...this.parsers, ...this.maps], statements };
  }

  private memberFor(skeleton: SkeletonBinding): string {
    const name = this.wireFor([skeleton.symbol]);
    return this.derived.has(skeleton) ? `...${name}.parsers` : name;
  }

  private parserOf(skeleton: SkeletonBinding): string {
    const known = this.parserNames.get(skeleton);
    if (known !== undefined) return known;
    const base = skeleton.base ? [this.parserOf(skeleton.base)] : [];
    const name = this.nameFor(skeleton, "Parser");
    const implementation = this.implementations.get(skeleton) ?? skeleton.symbol;
    this.parsers.push(constant(name, call(code`new ${valueOf(implementation)}`, base)));
    this.parserNames.set(skeleton, name);
    return name;
  }

  private nameFor({ typeName }: SkeletonBinding, suffix: string): string {
    return claim(
      typeName.replace(/^[A-Z]+?(?=[A-Z]?[^A-Z]|$)/, (start) => start.toLowerCase()) + suffix,
      this.taken,
    );
  }
}

function keyOf({ module, name }: ModuleSymbol): string {
  return `${module}#${name}`;
}

function constant(name: string, value: Code): Declaration {
  return { kind: "const", name, exported: false, value };
}
