// Times each shape of document at one size and at ten times that size. A ratio near 10 is linear; near 100, quadratic.
// Usage: tsx bench/linearity.ts [PATTERN]
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { loadSchema } from "../packages/cli/src/api.js";
import { fromJson, parse, serialize, toJson } from "../packages/runtime/src/public.js";

interface Shape {
  readonly size: number;
  /** What the declaration of the root `r` holds. */
  readonly root: (size: number) => string;
  readonly document: (size: number) => string;
}

function times(count: number, make: (index: number) => string): string {
  return Array.from({ length: count }, (_, index) => make(index)).join("");
}

function sequence(particles: string, attributes = ""): string {
  return `<complexType><sequence>${particles}</sequence>${attributes}</complexType>`;
}

const many = 'minOccurs="0" maxOccurs="unbounded"';
const recursive = (): string =>
  sequence(`<element ref="t:r" ${many}/>`, '<anyAttribute processContents="lax"/>');
const wildcard = (): string => sequence(`<any processContents="skip" ${many}/>`);
const prefixes = (size: number): string => times(size, (i) => ` xmlns:p${i}="urn:${i}"`);
const root = (content: string, attributes = ""): string => `<r xmlns="urn:t"${attributes}>${content}</r>`;
const nest = (size: number, open: (index: number) => string, name = "r"): string =>
  root(times(size, open) + `</${name}>`.repeat(size));
const keyed = (type: string, reference: string): string =>
  sequence(
    `<element name="a" ${many}><complexType><attribute name="id" type="${type}"/><attribute name="to" type="${reference}"/></complexType></element>`,
  );
const forward = (size: number): string => root(times(size, (i) => `<a id="k${i}" to="k${size - 1 - i}"/>`));

const shapes: Record<string, Shape> = {
  "deep nesting": { size: 500, root: recursive, document: (n) => nest(n, () => "<r>") },
  "deep declarations": {
    size: 300,
    root: recursive,
    document: (n) => nest(n, (i) => `<r xmlns:p${i}="urn:${i}">`),
  },
  "deep wildcard declarations": {
    size: 300,
    root: wildcard,
    document: (n) => nest(n, (i) => `<a xmlns:p${i}="urn:${i}">`, "a"),
  },
  "deep declarations, a wildcard at each level": {
    size: 100,
    root: () =>
      sequence(
        '<any namespace="##other" processContents="skip" minOccurs="0"/><element ref="t:r" minOccurs="0"/>',
      ),
    document: (n) => nest(n, (i) => `<r xmlns:p${i}="urn:${i}"><p${i}:a/>`),
  },
  attributes: {
    size: 500,
    root: recursive,
    document: (n) =>
      root(
        "",
        times(n, (i) => ` a${i}="1"`),
      ),
  },
  "attributes in many namespaces": {
    size: 300,
    root: recursive,
    document: (n) => root("", prefixes(n) + times(n, (i) => ` p${i}:a="1"`)),
  },
  declarations: { size: 300, root: recursive, document: (n) => root("<r/>".repeat(n), prefixes(n)) },
  "declarations around wildcards": {
    size: 150,
    root: wildcard,
    document: (n) => root("<a/>".repeat(n), prefixes(n)),
  },
  "declarations around and on wildcards": {
    size: 150,
    root: wildcard,
    document: (n) => root('<a xmlns:q="urn:q"/>'.repeat(n), prefixes(n)),
  },
  "shadowed prefixes": {
    size: 300,
    root: recursive,
    document: (n) =>
      root(
        `<r${prefixes(n)}>${'<r z:a="1"/>'.repeat(n)}</r>`,
        ` xmlns:z="urn:z"${times(n, (i) => ` xmlns:p${i}="urn:z"`)}`,
      ),
  },
  "long text": {
    size: 20_000,
    root: () => '<simpleType><restriction base="token"/></simpleType>',
    document: (n) => root("a &amp;  b<!---->".repeat(n)),
  },
  "wide all": {
    size: 200,
    root: (n) =>
      `<complexType><all>${times(n, (i) => `<element name="e${i}" type="int"/>`)}</all></complexType>`,
    document: (n) => root(times(n, (i) => `<e${n - 1 - i}>1</e${n - 1 - i}>`)),
  },
  "large maxOccurs": {
    size: 1000,
    root: (n) =>
      sequence(`<sequence maxOccurs="${n}"><element name="a" type="int" maxOccurs="${n}"/></sequence>`),
    document: (n) => root("<a>1</a>".repeat(n)),
  },
  keys: {
    size: 1000,
    root: () =>
      `${keyed("string", "string")}<key name="k"><selector xpath="t:a"/><field xpath="@id"/></key><keyref name="f" refer="t:k"><selector xpath="t:a"/><field xpath="@to"/></keyref>`,
    document: forward,
  },
  "forward IDREFs": { size: 1000, root: () => keyed("ID", "IDREF"), document: forward },
  "tolerated issues": { size: 1000, root: recursive, document: (n) => root("<r/><unknown/>".repeat(n)) },
};

function fastest(work: () => unknown): number {
  let best = Infinity;
  for (let run = 0, spent = 0; run < 5 && spent < 200; run++) {
    const start = performance.now();
    work();
    const time = performance.now() - start;
    best = Math.min(best, time);
    spent += time;
  }
  return best;
}

async function measure(shape: Shape, size: number, path: string): Promise<number[]> {
  writeFileSync(
    path,
    `<schema xmlns="http://www.w3.org/2001/XMLSchema" xmlns:t="urn:t" targetNamespace="urn:t" elementFormDefault="qualified"><element name="r">${shape.root(size)}</element></schema>`,
  );
  const { anyRoot } = await loadSchema(path);
  const xml = shape.document(size);
  const options = { unknown: "skip", onIssue: () => true } as const;
  const value = parse(anyRoot, xml, options);
  return [
    fastest(() => parse(anyRoot, xml, options)),
    fastest(() => serialize(anyRoot, value)),
    fastest(() => fromJson(anyRoot, toJson(anyRoot, value))),
  ];
}

const folder = mkdtempSync(join(tmpdir(), "linearity-"));
const path = join(folder, "schema.xsd");
console.log(["Shape", "Size", "parse", "serialize", "JSON and back"].join("\t"));
try {
  for (const [name, shape] of Object.entries(shapes)) {
    if (!new RegExp(process.argv[2] ?? "").test(name)) continue;
    // oxlint-disable-next-line no-await-in-loop -- timings must not overlap
    const [large, small] = [
      await measure(shape, shape.size * 10, path),
      await measure(shape, shape.size, path),
    ];
    const cells = large.map(
      (time, index) => `${time.toFixed(0)} ms (x${(time / (small[index] ?? NaN)).toFixed(0)})`,
    );
    console.log([name, shape.size * 10, ...cells].join("\t"));
  }
} finally {
  rmSync(folder, { recursive: true });
}
