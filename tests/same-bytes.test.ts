import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, it } from "vitest";
import {
  clone,
  fromBinary,
  fromJson,
  parseAsync,
  serializeToBytes,
  toBinary,
  toJson,
  update,
} from "xsdbind/runtime";
import { bind, repositoryRoot, schema } from "./testing/bind.js";
import {
  attribute,
  compact,
  derived,
  element,
  faultsOf,
  MANY,
  OPTIONAL,
  rootOf,
  sequence,
  XSI,
} from "./testing/documents.js";

const KEEP = { spelling: "keep" } as const;
let m;
beforeAll(async () => {
  const content = sequence(
    element("n", "xs:int", `nillable="true" ${MANY}`),
    element("s", "xs:string", MANY),
    element("v", "xs:decimal", `fixed="1.0" ${OPTIONAL}`),
    element("r", "R", MANY),
    element("p", "P", MANY),
    element("any", "xs:anyType", `nillable="true" ${MANY}`),
    `<xs:any namespace="##other" processContents="skip" ${MANY}/>`,
  );
  m = await bind(
    schema(
      `<xs:complexType name="R">${content}${attribute("a", "xs:string")}${attribute("b", "xs:boolean")}<xs:anyAttribute namespace="##other" processContents="skip"/></xs:complexType>` +
        derived("Sub", "extension", "R", "") +
        `<xs:complexType name="P" mixed="true">${sequence(element("i", "xs:string", MANY))}</xs:complexType>` +
        element("r", "R") +
        rootOf("other", sequence(element("r", "R", MANY))),
    ),
  );
});

const DOCUMENTS = [
  "<r/>",
  "<r></r>",
  "\ufeff<?xml  version='1.0' encoding='utf-8'  standalone='no' ?><!--c-->\n<?go   far ?><r\n  b = '1'\ta=\"&#x41;&apos;>\" />\n\n<!--end-->",
  '<r><n> +01 </n ><n>&#50;</n><s><![CDATA[a<b]]>&gt;>é&#233;<!--c-->"</s><s></s><s /><v>1</v></r>',
  "<r>\r\n  <s>a\r\nb\nc\rd</s>\n  <n/></r>".replace("<n/>", "") + "\r\n",
  "<r>\n  <s>a\r\nb</s>\r\n</r>",
  `<r ${XSI}><n xsi:nil='1'/><n xsi:nil="false">1</n><r xsi:type=" Sub "/><any xmlns:u="urn:u" xsi:nil="true" /></r>`,
  '<r a="1" xmlns:x="urn:x" xmlns:y="urn:x" y:k="1" b="0"><p>a &amp; <i>b</i><![CDATA[ c]]></p><x:w xmlns:x="urn:x"  y:k=\'2\'>&#10;<y:z></y:z></x:w></r>',
  '<!DOCTYPE r [<!ENTITY e "x&f;"><!ENTITY f "y"><!ATTLIST r a CDATA "d">]>\n<r><s>&e;</s><r a="&e;"/></r>',
  '<?xml version="1.1"?><r><s>&#1;&#x85;</s></r>',
  "<r>\n  <n>1</n> <!-- one --> <!-- two\n  -->\n  <!-- own -->\n  <n>2</n><!--last--></r>",
];

describe("a document whose spelling is kept", () => {
  it.each(DOCUMENTS)("comes back as it was: %j", async (xml) => {
    const model = m.parseR(xml, KEEP);
    const routes = [
      model,
      m.parseR(Buffer.from(xml), { ...KEEP, tokenizer: "saxes" }),
      await parseAsync(m.rElement, [...xml], KEEP),
      fromJson(m.anyRoot, toJson(m.anyRoot, m.parseAnyRoot(xml, KEEP))).value,
      clone(model),
      update(model, {}),
      fromJson(m.rElement, JSON.parse(JSON.stringify(toJson(m.rElement, model)))),
      fromBinary(m.rElement, toBinary(m.rElement, model)),
    ];
    expect(routes.map((each) => m.serializeR(each))).toEqual(routes.map(() => xml));
  });

  const base = join(repositoryRoot, "test-schemas");
  it.each(readdirSync(base).filter((name) => existsSync(join(base, name, "case.json"))))(
    "has the same bytes: %s",
    async (name) => {
      const read = (file) => readFileSync(join(base, name, file));
      const { roots, samples } = JSON.parse(read("case.json").toString());
      const { anyRoot, parseAnyRoot } = await bind(roots.map((root) => join(base, name, root)));
      for (const bytes of samples.map(read))
        expect(Buffer.from(serializeToBytes(anyRoot, parseAnyRoot(bytes, KEEP))).toString("latin1")).toBe(
          bytes.toString("latin1"),
        );
    },
  );

  it("keeps its encoding as bytes, and declares UTF-8 as a string", () => {
    const xml = "<?xml version='1.0' encoding='iso-8859-1'?><r a='é'/>";
    const wide = Buffer.from(`\ufeff${xml.replace("iso-8859-1", "utf-16")}`, "utf16le").swap16();
    for (const bytes of [Buffer.from(xml, "latin1"), wide])
      expect(Buffer.from(serializeToBytes(m.rElement, m.parseR(bytes, KEEP)))).toEqual(bytes);
    expect(m.serializeR(m.parseR(Buffer.from(xml, "latin1"), KEEP))).toBe(xml.replace("iso-8859-1", "UTF-8"));
  });

  it("has the elements of an entity written out", () => {
    const doctype = '<!DOCTYPE r [<!ENTITY e "<n>1</n>">]>';
    for (const tokenizer of ["scanner", "saxes"])
      expect(m.serializeR(m.parseR(`${doctype}<r >&e;<s >a</s></r>`, { ...KEEP, tokenizer }))).toBe(
        `${doctype}<r ><n>1</n><s >a</s></r>`,
      );
  });
});

describe("an edit", () => {
  const edited = (xml, edit, options = KEEP) => {
    const model = m.parseR(xml, options);
    edit(model);
    return m.serializeR(model, { declaration: false });
  };

  it.each([
    ["<r a = 'x'  b='1' />", (r) => (r.a = "'<"), "<r a = '&apos;&lt;'  b='1' />"],
    ["<r a = 'x'  b='1' />", (r) => (r.a = undefined), "<r  b='1' />"],
    ["<r b='1' />", (r) => (r.a = "x"), "<r b='1' a=\"x\" />"],
    [
      "<r><n>01</n><n>02</n><s><![CDATA[a]]></s></r>",
      (r) => ([r.n[1], r.s[0]] = [3, "]]>"]),
      "<r><n>01</n><n>3</n><s>]]&gt;</s></r>",
    ],
    ["<r><s /></r>", (r) => (r.s[0] = "a"), "<r><s>a</s></r>"],
    ["<r>\r\n\t<n>01</n>\r\n</r>", (r) => r.n.push(2), "<r>\r\n\t<n>01</n>\r\n\t<n>2</n>\r\n</r>"],
  ])("changes only its own characters in %j", (xml, edit, expected) => {
    expect(edited(xml, edit)).toBe(expected);
  });

  it.each([KEEP, { comments: "keep", whitespace: "keep" }, { comments: "keep" }])(
    "takes a comment at the end of a line along: %o",
    (options) => {
      const xml =
        "<r>\n  <s>a</s> <!-- live -->\n  <s>b</s> <!-- wipe -->\n  <!-- spare -->\n  <s>c</s>\n</r>\n";
      expect(edited(xml, (r) => r.s.splice(1, 1), options)).toBe(
        xml.replace("  <s>b</s> <!-- wipe -->\n", ""),
      );
    },
  );

  it("indents a moved element for its new place, and a fragment as a root", () => {
    const xml = "<r>\n  <r/>\n  <r>\n    <!-- c -->\n    <n>1</n>\n  </r>\n</r>";
    expect(edited(xml, (r) => r.r[0].r.push(r.r.pop()))).toBe(
      "<r>\n  <r>\n    <r>\n      <!-- c -->\n      <n>1</n>\n    </r>\n  </r>\n</r>",
    );
    expect(m.serializeR(m.parseR(xml, KEEP).r[1], { declaration: false })).toBe(
      "<r>\n  <!-- c -->\n  <n>1</n>\n</r>\n",
    );
  });

  it("spells an entity out where the DOCTYPE is missing", () => {
    const { r } = m.parseR('<!DOCTYPE r [<!ENTITY e "x">]><r><r a="&e;"><s>&e;</s></r></r>', KEEP);
    expect(m.serializeOther({ r }, compact)).toBe('<other><r a="x"><s>x</s></r></other>');
  });
});

describe("stored spelling", () => {
  const stored = (change) => {
    const json = toJson(m.rElement, m.parseR("<r a='1'><p>a</p></r>", KEEP));
    change(json);
    return json;
  };

  it("takes version 2 only where a model holds what version 1 cannot", () => {
    const versionsOf = (xml, options) => {
      const model = m.parseR(xml, options);
      return [toJson(m.rElement, model).$xml?.version, toBinary(m.rElement, model)[7]];
    };
    expect(versionsOf("<r>\n <!--c--><n>1</n></r>", { comments: "keep", whitespace: "keep" })).toEqual([
      undefined,
      1,
    ]);
    expect(versionsOf("<r/>", KEEP)).toEqual([2, 2]);
    expect(versionsOf('<?xml version="1.0" standalone="yes"?><r/>', {})).toEqual([2, 2]);
  });

  it.each([
    (json) => (json.p[0].$xml.spelling.inside = "a<evil/>"),
    (json) => (json.p[0].$xml.spelling.inside = "a<!--"),
    (json) => (json.p[0].$xml.spelling.endTag = "</p><evil>"),
    (json) => (json.$xml.spelling.startTag = "<r a='1'><evil a='1'>"),
    (json) => (json.$xml.spelling.before = "<!DOCTYPE r SYSTEM 'evil'>"),
    (json) => (json.$xml.document.spelling.declaration = "<?xml version='1.0'?><evil>"),
  ])("is refused if it holds other markup (%#)", (change) => {
    expect(faultsOf(() => fromJson(m.rElement, stored(change)))).toEqual([
      expect.stringMatching(/^wrong-type .*spelling/),
    ]);
  });

  it("is not written if it says more than the model", () => {
    const json = stored(({ p, $xml }) => {
      p[0].$xml.spelling.inside = "a<?evil?>";
      $xml.spelling.startTag = "<evil a='1' a='1' b='1' xmlns='urn:evil'>";
    });
    expect(m.serializeR(fromJson(m.rElement, json))).toBe("<r a='1'><p>a</p></r>");
  });
});
