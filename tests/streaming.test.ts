import { Readable } from "node:stream";
import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { parse, parseAsync, readRecords, serialize, writeRecords } from "xsdbind/runtime";
import { bind, schema } from "./testing/bind.js";
import { typeCheck } from "./testing/type-check.js";

const many = 'minOccurs="0" maxOccurs="unbounded"';
const type = (content, attributes = "") =>
  `<xs:complexType><xs:sequence>${content}</xs:sequence>${attributes}</xs:complexType>`;
const bank = schema(`
  <xs:element name="bank">${type(`
    <xs:element name="title" type="xs:string"/>
    <xs:element name="report">${type(`<xs:element name="stmt" type="Stmt" ${many}/>`)}</xs:element>
    <xs:element name="total" type="xs:int" minOccurs="0"/>`)}
  </xs:element>
  <xs:complexType name="Stmt">
    <xs:sequence>
      <xs:element name="ntry" ${many}>${type(`<xs:element name="sum" type="xs:decimal"/><xs:any namespace="##other" processContents="lax" ${many}/>`)}</xs:element>
      <xs:element name="end" type="xs:string" minOccurs="0"/>
    </xs:sequence>
    <xs:attribute name="id" type="xs:string" use="required"/>
  </xs:complexType>
  <xs:element name="prose"><xs:complexType mixed="true"><xs:choice ${many}>
    <xs:element name="b" type="xs:string"/><xs:element name="n" type="xs:int"/>
  </xs:choice></xs:complexType></xs:element>
  <xs:element name="late">${type(`<xs:element name="stmt" type="Stmt" ${many}/><xs:element name="stmt" type="Stmt"/>`)}</xs:element>`);
const { bankElement, proseElement, lateElement } = await bind(bank);

const path = ["report", "stmt", "ntry"];
const entry = (sum) => `<ntry><sum>${sum}</sum></ntry>`;
const xml = `<bank><title>crème 棚 😀 &amp;\r\n</title><report>
<stmt id="a">${entry(1)}${entry("2.50")}<end>x</end></stmt><stmt id="b"/>
<stmt id="c"><ntry><sum>3</sum><o:p xmlns:o="urn:o" q="r">s<![CDATA[<t>]]><!--u--></o:p></ntry></stmt>
</report><total>3</total></bank>`;
const header = { title: "t", report: { stmt: [{ id: "a", end: "x" }] }, total: 2 };

async function collect(items, seen = []) {
  for await (const item of items) seen.push(item);
  return seen;
}

/** Never ends, and tells how far it was read and whether it was closed. */
function endless(first, next) {
  const source = {
    pulled: 0,
    closed: false,
    async *[Symbol.asyncIterator]() {
      try {
        for (yield first; ; source.pulled++) yield next;
      } finally {
        source.closed = true;
      }
    },
  };
  return source;
}
const opening = '<bank><title/><report><stmt id="a">';

describe("readRecords", () => {
  it("gives each record the header that precedes it, and the trailer at the end", async () => {
    const records = readRecords(bankElement, path, xml);
    const seen = [];
    for await (const { sum } of records) {
      const { report, total } = records.header;
      seen.push([`${sum}`, report.stmt.map(({ id, end, ntry }) => [id, end, ntry]), total]);
    }
    expect(seen).toEqual([
      ["1", [["a", undefined, []]], undefined],
      ["2.50", [["a", undefined, []]], undefined],
      ["3", [["c", undefined, []]], undefined],
    ]);
    expect(records.header).toMatchObject({ total: 3, report: { stmt: [] } });
  });

  it("yields mixed content as whole items", async () => {
    const text = "<prose>one <![CDATA[two]]><b>x</b><n>4</n>three</prose>";
    expect(await collect(readRecords(proseElement, "content", [...text]))).toEqual(
      parse(proseElement, text).content,
    );
  });

  it("waits where only later siblings tell the field of an element", async () => {
    const text = `<late>${[1, 2, 3].map((n) => `<stmt id="s${n}">${entry(n)}</stmt>`).join("")}</late>`;
    const records = readRecords(lateElement, ["stmt", "ntry"], text);
    const seen = [];
    for await (const { sum } of records) seen.push(`${records.header.stmt[0].id}:${sum}`);
    expect(seen).toEqual(["s1:1", "s2:2"]);
  });

  it.each([1, 5])(
    "yields what precedes an issue in its chunk and no more, with a limit of %i",
    async (issues) => {
      const seen = [];
      const records = readRecords(bankElement, path, xml.replace("2.50", "two"), { limits: { issues } });
      await expect(collect(records, seen)).rejects.toMatchObject({
        issues: [{ path: "/bank/report/stmt[1]/ntry[2]/sum", line: 3, column: 45 }],
      });
      expect(seen.map(({ sum }) => `${sum}`)).toEqual(["1"]);
    },
  );

  it("refuses a truncated stream", async () => {
    await expect(collect(readRecords(bankElement, path, opening + entry(1)))).rejects.toThrow(/truncated/);
  });

  it("reads no further than it is asked to, and closes the source on break", async () => {
    const source = endless(opening, entry(1));
    for await (const record of readRecords(bankElement, path, source)) if (record) break;
    expect(source).toMatchObject({ pulled: 0, closed: true });
  });

  it("closes the source on an issue", async () => {
    const source = endless(opening, entry("x"));
    await expect(collect(readRecords(bankElement, path, source))).rejects.toThrow(/"x"/);
    expect(source.closed).toBe(true);
  });

  it("ends a pending read on abort, and closes Node and web streams", async () => {
    const node = new Readable({ read() {} });
    let cancelled;
    const web = new ReadableStream({ cancel: (reason) => void (cancelled = reason) });
    const stuck = { [Symbol.asyncIterator]: () => ({ next: () => new Promise(() => {}) }) };
    for (const source of [node, web, stuck]) {
      const controller = new AbortController();
      const reading = collect(readRecords(bankElement, path, source, controller));
      setImmediate(() => controller.abort("enough"));
      await expect(reading).rejects.toBe("enough");
    }
    expect([node.destroyed, cancelled, web.locked]).toEqual([true, "enough", false]);
  });

  it("lets go of the chunks of the records that are kept", async () => {
    setFlagsFromString("--expose-gc");
    const collectGarbage = runInNewContext("gc");
    const liveBytes = () => (collectGarbage(), process.memoryUsage().heapUsed);
    const long = "longer-than-a-copied-substring";
    const any = `<${long}:${long} xmlns:${long}="urn:${long}" ${long}:${long}="${long}">${long}<!--${long}--><?${long} ${long}?></${long}:${long}>`;
    const chunk = `<ntry ${long}="${long}"><sum>1234567890123456789.5</sum>${long}${any}</ntry><!--${" ".repeat(30_000)}-->`;
    const chunks = [opening, ...Array(400).fill(chunk), "</stmt></report></bank>"].map((text) =>
      Buffer.from(text),
    );
    const before = liveBytes();
    const records = await collect(readRecords(bankElement, path, chunks, { unknown: "keep" }));
    expect(liveBytes() - before).toBeLessThan(4e6); // The chunks are 12 MB.
    expect(records).toHaveLength(400);
  });

  it("names the wrong step of a path", () => {
    expect(() => readRecords(bankElement, ["report", "x"], xml)).toThrow('found "x", expected "stmt"');
    expect(() => readRecords(bankElement, "title", xml)).toThrow('"title" does not repeat');
    expect(() => readRecords(proseElement, ["content", "b"], xml)).toThrow("only be the last step");
  });
});

describe("writeRecords", () => {
  it.each([0, 1, 5000])("writes what serialize does for %i records", async (length) => {
    const ntry = Array.from({ length }, (_, sum) => ({ sum }));
    const chunks = await collect(writeRecords(bankElement, path, header, ntry));
    const whole = { ...header, report: { stmt: [{ id: "a", ntry, end: "x" }] } };
    expect(chunks.join("")).toBe(serialize(bankElement, whole));
    expect(Math.max(...chunks.map((chunk) => chunk.length))).toBeLessThan(33_000);
    expect(header.report.stmt).toEqual([{ id: "a", end: "x" }]);
  });

  it("takes the records of a reader", async () => {
    const text = "<prose>one <b>x</b><n>4</n>two</prose>";
    const chunks = writeRecords(proseElement, "content", {}, readRecords(proseElement, "content", text), {
      declaration: false,
    });
    expect(await collect(chunks)).toEqual([`${text}\n`]);
  });

  it("names the record that is invalid, and closes the source", async () => {
    const source = endless({ sum: 1 }, { sum: "x" });
    await expect(collect(writeRecords(bankElement, path, header, source))).rejects.toMatchObject({
      issues: [{ path: "/bank/report/stmt[1]/ntry[2]/sum" }],
    });
    expect(source.closed).toBe(true);
  });

  it("takes only the records of one chunk, and closes the source on break", async () => {
    const source = endless({ sum: 1 }, { sum: 2 });
    for await (const chunk of writeRecords(bankElement, path, header, source)) if (chunk) break;
    expect(source.pulled).toBeLessThan(1000);
    expect(source.closed).toBe(true);
  });

  it("refuses a header that has no place for the records", async () => {
    const chunks = writeRecords(bankElement, path, { title: "t", report: {} }, []);
    await expect(collect(chunks)).rejects.toThrow('expected an object in "stmt" of the header');
  });
});

describe.for([
  ["readRecords", (source) => readRecords(bankElement, path, source)[Symbol.asyncIterator]()],
  ["writeRecords", (source) => writeRecords(bankElement, path, header, source)],
])("%s, ended before its first step", ([, iteratorOver]) => {
  it("closes its source once on return", async () => {
    let closings = 0;
    const own = { [Symbol.iterator]: () => ({ next: () => ({ done: true }), return: () => closings++ }) };
    const web = new ReadableStream({ cancel: () => void closings++ });
    const node = new Readable({ read() {} });
    for (const source of [own, web, node]) {
      const iterator = iteratorOver(source);
      const steps = await Promise.all([iterator.return(), iterator.return(), iterator.next()]);
      expect(steps.map(({ done }) => done)).toEqual([true, true, true]);
    }
    expect([closings, web.locked, node.destroyed]).toEqual([2, false, true]);
  });

  it("closes its source on throw", async () => {
    const node = new Readable({ read() {} });
    await expect(iteratorOver(node).throw("enough")).rejects.toBe("enough");
    expect(node.destroyed).toBe(true);
  });
});

it("gives the same records, headers and issues wherever the chunks are split", async () => {
  const issuesOf = (error) => error.issues ?? Promise.reject(error);
  const recordsIn = async (source, options) => {
    const records = readRecords(bankElement, path, source, options);
    const seen = [];
    try {
      for await (const record of records) seen.push(record, records.header);
    } catch (error) {
      seen.push(await issuesOf(error));
    }
    return seen;
  };
  const edit = fc.tuple(
    fc.nat(xml.length),
    fc.nat(3),
    fc.constantFrom("", "x y", "<", "&", "<z/>", "]]>", "\r", "é"),
  );
  const property = fc.asyncProperty(
    fc.array(edit, { maxLength: 2 }),
    fc.constantFrom(undefined, "utf8", "utf16le"),
    fc.array(fc.integer({ min: 1, max: 40 }), { minLength: 1 }),
    fc.record({ tokenizer: fc.constantFrom("scanner", "saxes"), unknown: fc.constantFrom("error", "keep") }),
    async (edits, encoding, sizes, options) => {
      const text = edits.reduce((old, [at, cut, put]) => old.slice(0, at) + put + old.slice(at + cut), xml);
      const whole = encoding ? Buffer.from(`\ufeff${text}`, encoding) : text;
      const chunks = [];
      for (let at = 0; at < whole.length;)
        chunks.push(whole.slice(at, (at += sizes[chunks.length % sizes.length])));
      const expected = await (async () => parse(bankElement, whole, options))().catch(issuesOf);
      expect(await parseAsync(bankElement, chunks, options).catch(issuesOf)).toEqual(expected);
      expect(await recordsIn(chunks, options)).toEqual(await recordsIn(whole, options));
    },
  );
  await fc.assert(property, { seed: 5, numRuns: 1500 });
}, 60_000);

it("checks paths, records and headers at compile time", async () => {
  const start = `import { readRecords, writeRecords, type Decimal } from "xsdbind/runtime";
    import { bankElement as bank, proseElement } from "./index.js";
    const path = ["report", "stmt", "ntry"] as const;
    const header = { title: "t", report: { stmt: [{ id: "a" }] } };`;
  const { right, ...wrong } = await typeCheck(bank, {
    right: `${start}
      const records = readRecords(bank, ["report", "stmt", "ntry"], "");
      for await (const { sum } of records) sum satisfies Decimal;
      const id: string | undefined = records.header.report?.stmt?.[0]?.id;
      for await (const item of readRecords(proseElement, "content", "")) if (item.kind === "n") item.value.toFixed();
      writeRecords(bank, path, header, records);
      writeRecords(bank, path, header, [{ sum: "1.5" }]);`,
    last: `${start} readRecords(bank, ["report", "stmt", "entry"], "");`,
    middle: `${start} readRecords(bank, ["report", "stmnt", "ntry"], "");`,
    single: `${start} readRecords(bank, "title", "");`,
    record: `${start} writeRecords(bank, path, header, [{ sum: true }]);`,
    header: `${start} writeRecords(bank, path, { title: "t", report: { stmt: [{}] } }, []);`,
  });
  expect(right).toEqual([]);
  expect(Object.values(wrong).map((messages) => messages.length)).toEqual([1, 1, 1, 1, 1]);
  expect(wrong.last[0]).toContain('"ntry"');
  expect(wrong.middle[0]).toContain('"stmt"');
}, 60_000);
