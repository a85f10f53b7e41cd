import fc from "fast-check";
import { expect, test } from "vitest";
import { XmlError } from "./index.js";
import { record, type RecordOptions } from "./testing/recorder.js";

const RUNS = {
  seed: Number(process.env["FUZZ_SEED"] ?? 20_240_229),
  numRuns: Number(process.env["FUZZ_RUNS"] ?? 1500),
};
const LOCALS = ["a", "ab", "p", "b-1", "é", "𐀀x", "a-rather-long-name", "è", "long".repeat(20)];

const pieces = (...parts: string[]) =>
  fc.array(fc.constantFrom(...parts), { maxLength: 4 }).map((all) => all.join(""));
const name = fc
  .tuple(fc.constantFrom("", "", "p:", "pq:"), fc.constantFrom(...LOCALS))
  .map((parts) => parts.join(""));
const space = pieces(" ", "\n", "\r\n", "\r", "\t");
const text = pieces(
  "x",
  "two words",
  " ",
  "\n",
  "\r\n",
  "\r",
  "\t",
  "&amp;",
  "&lt;",
  "&#13;",
  "&#x1F600;",
  "😀",
  "棚",
  "]",
  " >",
  "\u0085",
  "\ufffd",
  "\ud7a3",
);
const attribute = fc
  .tuple(name, space, space, fc.constantFrom('"', "'"), text)
  .map(([key, before, after, quote, value]) => ({
    key,
    markup: ` ${key}${before}=${after}${quote}${value}${quote}`,
  }));
const attributes = fc
  .tuple(
    fc.uniqueArray(attribute, { maxLength: 3, selector: ({ key }) => key }),
    fc.constantFrom("", "", ' xmlns="urn:d"', ' xmlns=""', ' xmlns:p="urn:inner"', ' xml:lang="en"'),
  )
  .map(([all, extra]) => all.map(({ markup }) => markup).join("") + extra);
const misc = fc.oneof(
  space,
  text.map((body) => `<!--${body}-->`),
  text.map((body) => `<?pi ${body}?>`),
  fc.constant("<?pi?>"),
);
const { content } = fc.letrec<{ content: string; element: string }>((tie) => ({
  content: fc
    .array(
      fc.oneof(
        { maxDepth: 3 },
        text,
        misc,
        text.map((body) => `<![CDATA[<${body}]]>`),
        { arbitrary: tie("element"), weight: 3 },
      ),
      { maxLength: 4 },
    )
    .map((all) => all.join("")),
  element: fc
    .tuple(name, attributes, space, tie("content"))
    .map(([tag, all, gap, inner]) =>
      inner ? `<${tag}${all}${gap}>${inner}</${tag}${gap}>` : `<${tag}${all}${gap}/>`,
    ),
}));
const wellFormed = fc
  .tuple(
    fc.constantFrom(
      "",
      "\ufeff",
      '<?xml version="1.0"?>',
      "<?xml version='1.0' standalone='yes' ?>",
      '<?xml version="1.1"?>',
    ),
    misc,
    fc.constantFrom(
      "",
      "",
      "<!DOCTYPE a>",
      "<!DOCTYPE a PUBLIC 'id' \"[>.dtd\">",
      '<!DOCTYPE a [<!ENTITY e "<a>e</a>"><!ATTLIST ab z ID " 1 "><!ELEMENT a (a|(p,ab)*)+>]>',
      `<!DOCTYPE a [<!-- ']> --><?pi "]>?><!ATTLIST p:a xmlns:z CDATA "urn:z" b-1 NMTOKENS #IMPLIED>]>`,
    ),
    content,
    misc,
  )
  .map(
    ([start, before, doctype, inner, after]) =>
      `${start}${before}${doctype}<a xmlns:p="urn:p" xmlns:pq="urn:q">${inner}</a>${after}`,
  );

const insertion = fc.constantFrom(
  "",
  ..."<>&;\"'/=:!?-[] \r#1a\0\ufffe\ufeff\u2028",
  "\ud800",
  "\udc00",
  "]]>",
  "--",
  "&e;",
  "&#0;",
  "&#X41;",
  "<a>",
  "</a>",
  "<a/>",
  "<?xml ?>",
  "<?a?b?>",
  "<!DOCTYPE a>",
  "<![CDATA[]]>",
  ' a=""',
  ' xmlns:p=""',
  " xmlns:pq='urn:p'",
  "xmlns:",
);
const edit = fc.tuple(fc.noBias(fc.nat()), fc.constantFrom(0, 0, 0, 1, 1, 2, 5, 10_000), insertion);
const mutated = fc
  .tuple(wellFormed, fc.array(edit, { minLength: 1, maxLength: 2 }))
  .map(([document, edits]) =>
    edits.reduce((result, [place, removed, inserted]) => {
      const index = place % (result.length + 1);
      return result.slice(0, index) + inserted + result.slice(index + removed);
    }, document),
  );

const reading = fc.record({
  ignoresWhitespace: fc.boolean(),
  chunks: fc.array(fc.integer({ min: 1, max: 40 }), { minLength: 1 }),
  asBytes: fc.boolean(),
});

function outcome(input: string | Uint8Array, options: RecordOptions) {
  try {
    return record(input, { ...options, positions: true });
  } catch (error) {
    if (error instanceof XmlError && error.position) return "refused";
    throw error;
  }
}

function agreedOutcome(
  document: string,
  { chunks, asBytes, ...hints }: RecordOptions & { chunks: number[]; asBytes: boolean },
) {
  const input = asBytes ? new TextEncoder().encode(document) : document;
  const reference = outcome(input, { ...hints, tokenizer: "saxes" });
  expect(outcome(input, hints)).toEqual(reference);
  expect(outcome(input, { ...hints, chunks })).toEqual(reference);
  expect(outcome(input, { ...hints, chunks, tokenizer: "saxes" })).toEqual(reference);
  return reference;
}

test("both tokenizers give the same events and positions, whole and in chunks", { timeout: 600_000 }, () => {
  fc.assert(
    fc.property(wellFormed, reading, (document, options) => {
      expect(agreedOutcome(document, options)).not.toBe("refused");
    }),
    RUNS,
  );
});

test("both tokenizers give the same verdict on damaged documents", { timeout: 600_000 }, () => {
  const verdicts = new Set<boolean>();
  fc.assert(
    fc.property(mutated, reading, (document, options) => {
      verdicts.add(agreedOutcome(document, options) === "refused");
    }),
    RUNS,
  );
  expect(verdicts.size).toBe(2);
});

test("taking plain elements whole changes no event", { timeout: 600_000 }, () => {
  fc.assert(
    fc.property(wellFormed, reading, (document, { chunks, ignoresWhitespace }) => {
      const reference = record(document, { ignoresWhitespace, tokenizer: "saxes" });
      expect(record(document, { ignoresWhitespace, takesPlain: true })).toEqual(reference);
      expect(record(document, { ignoresWhitespace, takesPlain: true, chunks })).toEqual(reference);
    }),
    RUNS,
  );
});

const replacement = pieces(
  ..."x|<b>|</b>|<b/>|<b c='&inner;'>&inner;</b>|&inner;|&outer;|&#38;#60;|&#60;|&#13;|&amp;|]]>| ".split(
    "|",
  ),
  ..."<!--&inner;-->|<![CDATA[&#38;]]>|<?pi x?>|<p:b/>|<b xmlns:p='u'/>|&other;".split("|"),
);
const withEntities = fc
  .tuple(
    fc.constantFrom("1.0", "1.1"),
    fc.oneof(replacement, fc.constantFrom("", "text", "<i>a&#9;b</i>")),
    replacement,
    pieces("&outer;", "&inner;", "\r\ny", "<b>&outer;</b>", "<b c=' &inner; '/>", "&lt;"),
  )
  .map(
    ([version, inner, outer, body]) =>
      `<?xml version="${version}"?><!DOCTYPE a [<!ENTITY inner "${inner}"><!ENTITY outer "${outer}">` +
      `<!ATTLIST b c NMTOKEN "d">]>\n<a>${body}</a>`,
  );

test("both tokenizers expand entities alike", { timeout: 600_000 }, () => {
  const verdicts = new Set<boolean>();
  fc.assert(
    fc.property(withEntities, reading, (document, options) => {
      verdicts.add(agreedOutcome(document, options) === "refused");
    }),
    RUNS,
  );
  expect(verdicts.size).toBe(2);
});

test("a comment that is cut off at a carriage return is refused by both", () => {
  expect(agreedOutcome("<a/><!--x--\r", {})).toBe("refused");
});
