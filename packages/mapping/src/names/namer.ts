import type { ElementDeclaration, SchemaDocument } from "@xsdbind/frontend";
import type { Surroundings } from "../options.js";
import { RegexStack, type Trace } from "../regex/regex-stack.js";
import type { NamingOptions } from "./options.js";
import { avoiding, ROOT_PARAMETERS } from "./reserved.js";
import { camelCase, escapeName, pascalCase } from "./words.js";

export type Cardinality = "one" | "optional" | "sequence";
export type NamerFor = (document: SchemaDocument | undefined) => Namer;

const MEMBER_STYLES = { lcc: camelCase, java: camelCase, ucc: pascalCase, knr: escapeName };

/** Spells names as the options of one schema ask. Clashes are left to the allocation. */
export class Namer {
  readonly options: NamingOptions;
  /** The user's reserved names, each with what stands in for it. */
  readonly reserved: ReadonlyMap<string, string>;
  private readonly stacks;

  constructor(options: NamingOptions, trace: Trace) {
    this.options = options;
    this.reserved = new Map(
      options.reservedName.map((entry) => {
        const [name = "", ...rest] = entry.split("=");
        const other = rest.join("=");
        return [name, other === "" ? `${name}_` : escapeName(other)];
      }),
    );
    const stack = (...rules: readonly string[]): RegexStack =>
      new RegexStack(rules, options.nameRegexTrace ? trace : undefined);
    this.stacks = {
      type: stack(...options.typeRegex),
      "element type": stack(...options.elementTypeRegex),
      "one accessor": stack(...options.accessorRegex, ...options.oneAccessorRegex),
      "optional accessor": stack(...options.accessorRegex, ...options.optAccessorRegex),
      "sequence accessor": stack(...options.accessorRegex, ...options.seqAccessorRegex),
      "parsing function": stack(...options.parserRegex),
      "serialization function": stack(...options.serializerRegex),
      enumerator: stack(...options.enumeratorRegex),
    };
  }

  type(namespace: string, name: string): string {
    return this.byRegex("type", `${namespace} ${name}`) ?? this.inTypeStyle(name);
  }

  inTypeStyle(name: string): string {
    return this.keepsTypeNames() ? escapeName(name) : pascalCase(name);
  }

  /** A type's name after that of what encloses it. */
  nestedType(parent: string, type: string): string {
    return this.inTypeStyle(parent) + (this.keepsTypeNames() ? "_" : "") + type;
  }

  field(name: string, cardinality: Cardinality): string {
    return (
      this.byRegex(`${cardinality} accessor`, name) ??
      (this.options.keepNames ? name : this.inMemberStyle(name))
    );
  }

  /** A name of two parts, of which the first is already in the style of fields and functions. */
  compound(first: string, second: string): string {
    return this.options.functionNaming === "knr"
      ? `${first}_${escapeName(second)}`
      : first + pascalCase(second);
  }

  inMemberStyle(name: string): string {
    return MEMBER_STYLES[this.options.functionNaming](name);
  }

  descriptor({ namespace, name }: ElementDeclaration): string {
    const asked = this.byRegex("element type", `${namespace} ${name}`);
    return asked === undefined ? `${camelCase(name)}Element` : this.avoiding(ROOT_PARAMETERS, asked);
  }

  parser({ name }: ElementDeclaration): string {
    return this.byRegex("parsing function", name) ?? this.compound(this.inMemberStyle("parse"), name);
  }

  serializer({ name }: ElementDeclaration): string {
    return (
      this.byRegex("serialization function", name) ?? this.compound(this.inMemberStyle("serialize"), name)
    );
  }

  /** Undefined if no option has a say. */
  enumerator(value: string): string | undefined {
    return this.byRegex("enumerator", value) ?? (this.options.keepNames ? value : undefined);
  }

  /** The name, or its stand-in if the user or the language reserves it. */
  avoiding(reserved: ReadonlySet<string>, name: string): string {
    return avoiding(reserved, this.reserved.get(name) ?? name);
  }

  private keepsTypeNames(): boolean {
    return this.options.keepNames || this.options.typeNaming === "knr";
  }

  private byRegex(kind: keyof Namer["stacks"], subject: string): string | undefined {
    const result = this.stacks[kind].apply(`${kind} name`, subject);
    return result ? escapeName(result) : undefined;
  }
}

export function namersOf(surroundings: Surroundings): NamerFor {
  const namers = new Map<SchemaDocument | undefined, Namer>();
  return (document) => {
    const namer =
      namers.get(document) ??
      new Namer(document ? surroundings.optionsFor(document) : surroundings.options, surroundings.trace);
    namers.set(document, namer);
    return namer;
  };
}
