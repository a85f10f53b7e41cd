import { schema } from "../../testing/bind.js";
import { attribute, derived, element, MANY, restricted, rootOf, sequence } from "../../testing/documents.js";
import type { Dice } from "./dice.js";

/** Names that clash once cased, with each other or with what JavaScript and the mapping already use. */
const NAMES = [
  "a-b",
  "aB",
  "a_b",
  "A.B",
  "value",
  "content",
  "kind",
  "any",
  "constructor",
  "__proto__",
  "class",
  "toString",
  "item",
  "Item",
  "é",
];
const TYPE_NAMES = [
  "Object",
  "object",
  "Item",
  "ItemInit",
  "ItemSchema",
  "Array",
  "Decimal",
  "root",
  "a-b",
  "aB",
];
const SIMPLE_TYPES = [
  ["xs:string", "a"],
  ["xs:int", "1"],
  ["xs:boolean", "true"],
  ["xs:decimal", "0.50"],
  ["Size", "small"],
  ["Code", "A1"],
  ["Sizes", "small large"],
  ["Amount", "42"],
] as const;
const SIMPLE_DEFINITIONS =
  restricted("Size", "xs:token", '<xs:enumeration value="small"/><xs:enumeration value="large"/>') +
  restricted("Code", "xs:string", '<xs:pattern value="[A-C]\\d{1,2}"/>') +
  '<xs:simpleType name="Sizes"><xs:list itemType="Size"/></xs:simpleType>' +
  '<xs:simpleType name="Amount"><xs:union memberTypes="xs:int Size"/></xs:simpleType>';
const UNCOUNTED = ["", "", 'minOccurs="0"', MANY, 'maxOccurs="unbounded"'];
const COUNTED = [
  'minOccurs="2" maxOccurs="3"',
  'minOccurs="0" maxOccurs="2"',
  'minOccurs="2" maxOccurs="unbounded"',
];

/** A small schema with the global element `root`. Some break Unique Particle Attribution or another rule. */
export function randomSchema(namespace: string, dice: Dice): string {
  return new SchemaMaker(dice).make(namespace);
}

/** The sequence repeats, not the head: after a repeated head, libxml2 accepts the particle before it again. */
function headReference(occurs: string): string {
  return `<xs:sequence ${occurs}><xs:element ref="head"/></xs:sequence>`;
}

class SchemaMaker {
  readonly #dice: Dice;
  readonly #types: string[] = [];
  readonly #globals: string[] = [SIMPLE_DEFINITIONS];
  #freeNames: string[] = [];
  #madeElements: string[] = [];
  #hasCount = false;

  constructor(dice: Dice) {
    this.#dice = dice;
  }

  make(namespace: string): string {
    const typeNames = [...TYPE_NAMES];
    for (let count = 0; count < 2; count++) this.#addFamily(this.#take(typeNames), this.#take(typeNames));
    const [headType, memberType] = this.#types;
    const members = this.#types.map((type, index) => element(`of${index}`, type, MANY));
    this.#globals.push(
      element("head", headType!, this.#maybe('abstract="true"', 'block="extension"', 'block="substitution"')),
      element("member", memberType!, 'substitutionGroup="head"'),
      element("Member", headType!, `substitutionGroup="head" ${this.#maybe('nillable="true"')}`),
      rootOf("root", sequence(...members, headReference(MANY))),
    );
    const form = this.#maybe('elementFormDefault="qualified"');
    return schema(this.#globals.join("\n"), `targetNamespace="${namespace}" xmlns="${namespace}" ${form}`);
  }

  /** Adds a type and one derived from it. */
  #addFamily(base: string, name: string): void {
    this.#freeNames = [...NAMES];
    this.#madeElements = [];
    this.#hasCount = false;
    const attributeNames = [...NAMES];
    const [first, second] = [this.#attribute(attributeNames), this.#attribute(attributeNames)];
    const mixed = this.#maybe('mixed="true"');
    const rest = first + this.#maybe('<xs:anyAttribute namespace="##other" processContents="lax"/>');
    const define = (content: string): string =>
      `<xs:complexType name="${base}" ${this.#dice.oneIn(6) ? 'abstract="true"' : ""} ${content}</xs:complexType>`;
    const derive = (method: "extension" | "restriction", content: string): string =>
      derived(name, method, base, content).replace(">", ` ${mixed}>`);
    switch (this.#dice.below(6)) {
      case 0: {
        const simple = (from: string, attributes: string): string =>
          `><xs:simpleContent><xs:extension base="${from}">${attributes}</xs:extension></xs:simpleContent>`;
        this.#globals.push(
          define(simple(this.#dice.pick(SIMPLE_TYPES)[0], rest)),
          `<xs:complexType name="${name}"${simple(base, second)}</xs:complexType>`,
        );
        break;
      }
      case 1: {
        const all = this.#several(() => this.#element(this.#maybe('minOccurs="0"'))).join("");
        this.#globals.push(
          define(`${mixed}><xs:all>${all}</xs:all>${rest}`),
          derive("restriction", `<xs:all>${all}</xs:all>`),
        );
        break;
      }
      case 2: {
        const wide = this.#several(() => this.#element(MANY));
        const narrow = wide.map((one) => (this.#dice.oneIn(4) ? "" : one.replace(MANY, this.#occurs(true))));
        this.#globals.push(
          define(`${mixed}>${sequence(...wide)}${rest}`),
          derive("restriction", sequence(...narrow)),
        );
        break;
      }
      default:
        this.#globals.push(
          define(`${mixed}>${this.#group(1)}${rest}`),
          derive("extension", this.#group(0) + second),
        );
    }
    this.#types.push(base, name);
  }

  #group(depth: number): string {
    const kind = this.#dice.pick(["sequence", "choice"]);
    const occurs = this.#occurs(true);
    const particles = this.#several(() => this.#particle(depth)).join("");
    if (!this.#dice.oneIn(4)) return `<xs:${kind} ${occurs}>${particles}</xs:${kind}>`;
    const name = `group${this.#globals.length}`;
    this.#globals.push(`<xs:group name="${name}"><xs:${kind}>${particles}</xs:${kind}></xs:group>`);
    return `<xs:group ref="${name}" ${occurs}/>`;
  }

  #particle(depth: number): string {
    if (depth > 0 && this.#dice.oneIn(4)) return this.#group(depth - 1);
    const kind = this.#dice.below(12);
    if (kind === 0) return headReference(this.#occurs(false));
    if (kind === 1) {
      const contents = this.#dice.pick(["lax", "skip"]);
      return `<xs:any namespace="##other" processContents="${contents}" ${this.#occurs(false)}/>`;
    }
    if (kind === 2 && this.#madeElements.length > 0) return this.#dice.pick(this.#madeElements);
    return this.#element(this.#occurs(true));
  }

  #element(occurs: string): string {
    const name = this.#take(this.#freeNames);
    const nillable = this.#maybe('nillable="true"');
    const [type, value] = this.#dice.pick(SIMPLE_TYPES);
    const made =
      this.#types.length > 0 && this.#dice.oneIn(4)
        ? element(name, this.#dice.pick(this.#types), `${occurs} ${nillable}`)
        : element(name, type, `${occurs} ${nillable} ${this.#maybe(`default="${value}"`)}`);
    this.#madeElements.push(made);
    return made;
  }

  #attribute(names: string[]): string {
    const [type, value] = this.#dice.pick(SIMPLE_TYPES);
    const use = this.#dice.pick(["", 'use="required"', `default="${value}"`, `fixed="${value}"`]);
    return attribute(this.#take(names), type, use);
  }

  /** One count to a family of types: libxml2 refuses valid content where counted particles nest. */
  #occurs(mayCount: boolean): string {
    const counts = mayCount && !this.#hasCount && this.#dice.oneIn(4);
    this.#hasCount ||= counts;
    return this.#dice.pick(counts ? COUNTED : UNCOUNTED);
  }

  #several(make: () => string): string[] {
    return Array.from({ length: 1 + this.#dice.below(3) }, make);
  }

  #maybe(...texts: string[]): string {
    return this.#dice.oneIn(3) ? this.#dice.pick(texts) : "";
  }

  #take(names: string[]): string {
    return names.splice(this.#dice.below(names.length), 1)[0]!;
  }
}
