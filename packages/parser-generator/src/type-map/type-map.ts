import type { MappedType, ModuleSymbol, TypeExpression } from "@xsdbind/mapping";
import { expandReplacement } from "@xsdbind/mapping/regex";
import type { Block, TypeMapFile, TypeRule } from "./read-type-map.js";

/** Tells which of some modules exports a name. With `needsProof`, a module that merely could does not count. */
export type ModuleFinder = (name: string, needsProof?: boolean) => string | undefined;

const KEYWORDS = new Set(
  `any asserts bigint boolean extends false globalThis import in infer is keyof never new null number object
  readonly string symbol this true typeof undefined unique unknown void`.split(/\s+/),
);

const STANDARD_TYPE =
  /^(?:(?:Readonly|Weak)?(?:Map|Set)|(?:Readonly|(?:Big)?(?:Int|Uint|Float)\d+(?:Clamped)?)?Array|ArrayBuffer|(?:Async)?Iterable|Awaited|DataView|Date|Error|Exclude|Extract|InstanceType|Intl|NonNullable|Omit|Parameters|Partial|Pick|Promise|Readonly|Record|RegExp|Required|ReturnType|Temporal|URL)$/;

/** A literal; a key or a parameter; or, in the one group, a name with its qualifiers. */
const TYPE_TOKEN =
  /'(?:\\.|[^'\\])*'|`[^`]*`|\d[\w.]*|(?<=[{(,;[]\s*(?:readonly\s+|\.\.\.)?)[\p{ID_Continue}$]+\??\s*:|\.[\p{ID_Continue}$]+|([\p{ID_Start}$_][\p{ID_Continue}$.]*)/gu;

/** The rules of all type maps, of which the first that matches counts. */
export class TypeMap {
  private readonly rules: readonly TypeRule[];
  private readonly finders: ReadonlyMap<Block, ModuleFinder>;
  private readonly matched = new Set<TypeRule>();

  constructor(files: readonly TypeMapFile[], finderFor: (includes: readonly string[]) => ModuleFinder) {
    this.rules = files.flatMap(({ rules }) => rules);
    this.finders = new Map(
      files
        .flatMap(({ blocks }) => blocks)
        .map((block) => [block, finderFor([...(block.outer?.includes ?? []), ...block.includes])]),
    );
  }

  /** The rules that have matched no type so far. */
  get idleRules(): TypeRule[] {
    return this.rules.filter((rule) => !this.matched.has(rule));
  }

  mappedTypeOf(namespace: string, name: string): MappedType | undefined {
    const rules = this.rules.filter(
      ({ block, regExp }) => block.namespace.test(namespace) && regExp.test(name),
    );
    for (const rule of rules) this.matched.add(rule);
    const [rule] = rules;
    if (!rule || rule.result === "void") return undefined;
    const groups = rule.regExp.exec(name) ?? [];
    const typeOf = (text: string): TypeExpression =>
      this.typeFrom(expandReplacement(text, groups), rule.block);
    return { result: typeOf(rule.result), argument: typeOf(rule.argument ?? rule.result) };
  }

  private typeFrom(written: string, block: Block): TypeExpression {
    const text = dotted(written);
    const parts: (string | ModuleSymbol)[] = [];
    let copied = 0;
    for (const { 1: path, index } of text.matchAll(TYPE_TOKEN)) {
      const found = path === undefined ? undefined : this.importFor(path, block);
      if (!found) continue;
      parts.push(text.slice(copied, index), found.symbol);
      copied = index + found.length;
    }
    return { kind: "verbatim", parts: [...parts, text.slice(copied)].filter((part) => part !== "") };
  }

  /** The import that a dotted name starts with, and how many of its characters that stands for. */
  private importFor(path: string, own: Block): { symbol: ModuleSymbol; length: number } | undefined {
    const qualifierOf = ({ target }: Block): string => (target === undefined ? "" : `${dotted(target)}.`);
    const named = [own, ...this.finders.keys()].find(
      (block) => block.target !== undefined && path.startsWith(qualifierOf(block)),
    );
    const start = named ? qualifierOf(named).length : 0;
    const [name = ""] = path.slice(start).split(".");
    if (KEYWORDS.has(name)) return undefined;
    const module = this.finders.get(named ?? own)?.(name, !named && STANDARD_TYPE.test(name));
    if (module === undefined) return undefined;
    return { symbol: { name, module, external: true }, length: start + name.length };
  }
}

/** Takes the `a::b` and `::a` of C++. */
function dotted(text: string): string {
  return text.replace(/(?<![\p{ID_Continue}$])::/gu, "").replaceAll("::", ".");
}
