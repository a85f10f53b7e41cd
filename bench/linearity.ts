// Times each shape of document at one size and at ten times that size. A ratio near 10 is linear; near 100, quadratic.
// A ratio of 15 or 20 can come of the larger size alone outgrowing a cache or V8's young generation. Then it does
// not last when SCALE multiplies both sizes.
// Usage: tsx bench/linearity.ts [PATTERN] [SCALE]
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { loadSchema } from "../packages/cli/src/api.js";
import { Feeder, logFor, modelSink, rootPlanOf } from "../packages/runtime/src/index.js";
import { type Descriptor, fromJson, parse, serialize, toJson } from "../packages/runtime/src/public.js";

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
const text = (): string => '<simpleType><restriction base="string"/></simpleType>';
const doctype = (subset: string): string => `<!DOCTYPE r [${subset}]>`;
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
  "issues on one tag": {
    size: 300,
    root: wildcard,
    document: (n) =>
      root(
        "",
        times(n, (i) => `\n a${i}="1"`),
      ),
  },
  "deep type alternatives": {
    size: 500,
    root: () => `${recursive()}<alternative test="@a = 1" type="error"/>`,
    document: (n) => nest(n, () => "<r>"),
  },
  "entity references in one text": {
    size: 3000,
    root: text,
    document: (n) => doctype('<!ENTITY e "x">') + root("a&e;&#66;&lt;\n".repeat(n)),
  },
  "entity references in many texts": {
    size: 1000,
    root: wildcard,
    document: (n) => doctype('<!ENTITY e "<b>x</b>">') + root("<a>&e;</a>\n".repeat(n)),
  },
  "entity references in one attribute": {
    size: 3000,
    root: recursive,
    document: (n) => doctype('<!ENTITY e "x">') + root("", ` a="${"a&e;".repeat(n)}"`),
  },
  "entity with much markup": {
    size: 1000,
    root: wildcard,
    document: (n) => doctype(`<!ENTITY e "${"<a b='c'>x</a><!--d-->".repeat(n)}">`) + root("&e;"),
  },
  "entity chain": {
    size: 500,
    root: recursive,
    document: (n) =>
      doctype(`${times(n, (i) => `<!ENTITY e${i} "&e${i + 1};">`)}<!ENTITY e${n} " ">`) +
      root("&e0;", ' a="&e0;"'),
  },
  "subset of entities": {
    size: 1000,
    root: text,
    document: (n) => doctype(times(n, (i) => `<!ENTITY e${i} "v>${i}"><!--]>--><?p ]>?>\n`)) + root("&e0;"),
  },
  "subset of parameter entities": {
    size: 1000,
    root: text,
    document: (n) =>
      doctype(times(n, (i) => `<!ENTITY % p${i} "<!ENTITY e${i} 'v'>">%p${i};`)) + root("&e0;"),
  },
  "subset of attribute defaults": {
    size: 300,
    root: recursive,
    document: (n) =>
      doctype(times(n, (i) => `<!ATTLIST r a${i} CDATA "1">`)) +
      root(
        "",
        times(n, (i) => ` b${i}="1"`),
      ),
  },
  "subset of implied attributes": {
    size: 300,
    root: recursive,
    document: (n) => doctype(times(n, (i) => `<!ATTLIST r a${i} NMTOKEN #IMPLIED>`)) + root("<r/>".repeat(n)),
  },
  "subset with a deep content model": {
    size: 2000,
    root: text,
    document: (n) => doctype(`<!ELEMENT r ${"(a,".repeat(n)}a${")".repeat(n)}>`) + root(""),
  },
  "many comments": {
    size: 3000,
    root: recursive,
    document: (n) =>
      "<!--a--><?p q?>\n".repeat(n) + root("<!--b--><?p q?>\n".repeat(n)) + "<!--c-->".repeat(n),
  },
  "long comment and CDATA": {
    size: 20_000,
    root: text,
    document: (n) => root(`<!--${"-<>\r\n".repeat(n)}--><![CDATA[${"]><&\r\n".repeat(n)}]]>`),
  },
  "long attribute value": {
    size: 10_000,
    root: recursive,
    document: (n) => root("", ` a="${"&lt;>\t\r\n'é&#x1F600;".repeat(n)}"`),
  },
  "long white space in tags": {
    size: 50_000,
    root: recursive,
    document: (n) => root(`<r${" ".repeat(n)}></r${"\n".repeat(n)}>`) + " ".repeat(n),
  },
  "distinct names": {
    size: 2000,
    root: wildcard,
    document: (n) => root(times(n, (i) => `<e${i} a${i}="1"><é${i}/></e${i}>`)),
  },
  "distinct namespaces": {
    size: 2000,
    root: wildcard,
    document: (n) => root(times(n, (i) => `<p${i}:a xmlns:p${i}="urn:${i}"/>`)),
  },
  "XML 1.1 line ends": {
    size: 10_000,
    root: text,
    document: (n) => `<?xml version="1.1"?>${root("a\u0085\r\u0085\u2028&#1;>".repeat(n))}`,
  },
};

const limits = { depth: Infinity, attributes: Infinity };
const options = { unknown: "skip", onIssue: () => true, limits } as const;
const CHUNK_LENGTH = 16;

function parseInChunks(descriptor: Descriptor, xml: string): void {
  const roots = rootPlanOf(descriptor);
  const feeder = new Feeder({ roots, log: logFor(options), options, sink: modelSink(roots, options) });
  for (let start = 0; start < xml.length; start += CHUNK_LENGTH)
    feeder.write(xml.slice(start, start + CHUNK_LENGTH));
  feeder.end();
}

function fastest(work: () => unknown): number {
  // The first run makes the plans. Counting it only at the larger size would show as growth.
  work();
  let best = Infinity;
  for (let run = 0, spent = 0; run < 3 || (run < 5 && spent < 200); run++) {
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
  const value = parse(anyRoot, xml, options);
  return [
    fastest(() => parse(anyRoot, xml, options)),
    fastest(() => parseInChunks(anyRoot, xml)),
    fastest(() => serialize(anyRoot, value, { limits })),
    fastest(() => fromJson(anyRoot, toJson(anyRoot, value, { limits }), { limits })),
  ];
}

const [pattern = "", scale = "1"] = process.argv.slice(2);
const folder = mkdtempSync(join(tmpdir(), "linearity-"));
const path = join(folder, "schema.xsd");
console.log(["Shape", "Size", "parse", "in chunks", "serialize", "JSON and back"].join("\t"));
try {
  for (const [name, shape] of Object.entries(shapes)) {
    if (!new RegExp(pattern).test(name)) continue;
    const size = shape.size * Number(scale);
    const large = await measure(shape, size * 10, path);
    const small = await measure(shape, size, path);
    const cells = large.map(
      (time, index) => `${time.toFixed(0)} ms (x${(time / (small[index] ?? NaN)).toFixed(0)})`,
    );
    console.log([name, size * 10, ...cells].join("\t"));
  }
} finally {
  rmSync(folder, { recursive: true });
}
