import { describe, expect, it } from "vitest";
import { equals, sample } from "xsdbind/runtime";
import { decodeRequest, decodeResponse, encodeRequest, encodeResponse } from "../index.js";
import { bindingOf, errorOf, textOf } from "../testing/shop.js";
import { encodedEnvelope, team11Binding, team12Binding } from "../testing/team.js";

const { hire } = team11Binding.operations;
const hire12 = team12Binding.operations.hire;
const STRICT = { unknown: "error", validate: true };

const request = (items, after = "") => encodedEnvelope(`<t:hire><people>${items}</people></t:hire>${after}`);
const peopleIn = (text, options = STRICT) => decodeRequest(hire, text, options).body.people.item;
const issueOf = async (text, options) => (await errorOf(() => peopleIn(text, options))).issues[0];
const bodyOf = (message) =>
  /<soap:Body>\n(.*)\n *<\/soap:Body>/s.exec(textOf(message))[1].replaceAll(/^ {4}/gm, "");

describe("writing", () => {
  const guest = {
    $type: "Guest",
    name: "Ada",
    boss: null,
    shifts: { item: [{ item: [1] }] },
    until: "2030-01-01",
  };

  it("states every type and the size of every array", () => {
    expect(bodyOf(encodeRequest(hire, { people: { item: [guest, null] } }, { pretty: true })))
      .toMatchInlineSnapshot(`
      "<t:hire xmlns:t="urn:team" soap:encodingStyle="http://schemas.xmlsoap.org/soap/encoding/" xmlns:enc="http://schemas.xmlsoap.org/soap/encoding/" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xmlns:xs="http://www.w3.org/2001/XMLSchema">
        <people xsi:type="enc:Array" enc:arrayType="t:Person[2]">
          <item xsi:type="t:Guest">
            <name xsi:type="xs:string">Ada</name>
            <boss xsi:nil="true" xsi:type="t:Person"/>
            <shifts xsi:type="enc:Array" enc:arrayType="xs:int[][1]">
              <item xsi:type="enc:Array" enc:arrayType="xs:int[1]">
                <item xsi:type="xs:int">1</item>
              </item>
            </shifts>
            <until xsi:type="xs:date">2030-01-01</until>
          </item>
          <item xsi:nil="true" xsi:type="t:Person"/>
        </people>
      </t:hire>"
    `);
  });

  it("uses the attributes of SOAP 1.2, and names the return value", () => {
    expect(bodyOf(encodeResponse(hire12, { result: { item: [guest] } }, { pretty: true })))
      .toMatchInlineSnapshot(`
      "<t:hireResponse xmlns:t="urn:team" soap:encodingStyle="http://www.w3.org/2003/05/soap-encoding" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xmlns:enc="http://www.w3.org/2003/05/soap-encoding" xmlns:xs="http://www.w3.org/2001/XMLSchema">
        <rpc:result xmlns:rpc="http://www.w3.org/2003/05/soap-rpc" xmlns="">result</rpc:result><result xsi:type="t:People" enc:itemType="t:Person" enc:arraySize="1">
          <item xsi:type="t:Guest">
            <name xsi:type="xs:string">Ada</name>
            <boss xsi:nil="true" xsi:type="t:Person"/>
            <shifts xsi:type="t:Grid" enc:itemType="xs:anyType" enc:arraySize="1">
              <item enc:itemType="xs:int" enc:arraySize="1">
                <item xsi:type="xs:int">1</item>
              </item>
            </shifts>
            <until xsi:type="xs:date">2030-01-01</until>
          </item>
        </result>
      </t:hireResponse>"
    `);
  });

  it("leaves a header literal if the WSDL says so", () => {
    const headers = { caller: { name: "Ada", boss: null } };
    const texts = [hire, hire12].map((each) => textOf(encodeRequest(each, { people: null }, { headers })));
    expect(texts.map((text) => /<name[^>]*>/.exec(text)[0])).toEqual([
      '<name xsi:type="xs:string">',
      "<name>",
    ]);
  });

  it("validates", async () => {
    const { issues } = await errorOf(() => encodeRequest(hire, { people: { item: [{ boss: null }] } }));
    expect(issues).toMatchObject([{ code: "missing-element" }]);
  });

  it.each([hire, hire12])("reads back what it wrote in SOAP $soapVersion", (operation) => {
    for (let seed = 0; seed < 5; seed++) {
      const body = sample(operation.input, { optional: true, seed });
      const caller = sample(operation.inputHeaders.caller, { optional: true, seed });
      const read = decodeRequest(operation, encodeRequest(operation, body, { headers: { caller } }), STRICT);
      expect([equals(read.body, body), equals(read.headers.caller, caller)]).toEqual([true, true]);
      const again = decodeResponse(
        operation,
        encodeResponse(operation, { result: read.body.people }),
        STRICT,
      );
      expect(equals(again.body.result, body.people)).toBe(true);
    }
  });

  it("encodes the parts of a body that has no wrapper", () => {
    const operation = { ...bindingOf().operations.echoParts, encoded: true };
    const body = sample(operation.input);
    const message = encodeRequest(operation, body);
    expect(textOf(message)).toMatch(/<soap:Body(?![^>]*encodingStyle)[^>]*><[^>]*encodingStyle/);
    expect(equals(decodeRequest(operation, message, STRICT).body, body)).toBe(true);
  });
});

describe("reading", () => {
  it("takes items of any name, and accessors in any order and namespace", () => {
    const people = peopleIn(
      request("<t:Person><badge>7</badge><t:name>Ada</t:name></t:Person><z><name>Bo</name></z>"),
    );
    expect(people).toMatchObject([{ name: "Ada", badge: 7n }, { name: "Bo" }]);
  });

  it("reads a value as its declared type, whichever built-in type it states", () => {
    const item =
      '<name i:type="c:string">1</name><badge i:type="x:int">9007199254740993</badge><photo i:type="c:base64">/w==</photo>';
    expect(peopleIn(request(`<item i:type="c:Struct">${item}</item>`))).toMatchObject([
      { name: "1", badge: 9007199254740993n, photo: Uint8Array.of(255) },
    ]);
  });

  it("takes a subtype from xsi:type or from the array", () => {
    const guest = "<until>2030-01-01</until><name>Ada</name>";
    const implied = request(`<item>${guest}</item>`).replace("<people", '<people c:arrayType="t:Guest[1]"');
    for (const text of [request(`<item i:type="t:Guest">${guest}</item>`), implied])
      expect(String(peopleIn(text)[0].until)).toBe("2030-01-01");
  });

  it("takes nil and omission for the same, also in the spelling of 1999", () => {
    const old = 'xmlns:o="http://www.w3.org/1999/XMLSchema-instance" o:null="1"';
    const [ada, nobody] = peopleIn(
      request(`<item><name>Ada</name><badge i:nil="true"/></item><item ${old}/>`),
    );
    expect([ada.boss, ada.badge, nobody]).toEqual([null, undefined, null]);
  });

  it("takes an array for a repeated element", () => {
    const alias = '<alias c:arrayType="x:string[2]"><v>a</v><v>b</v></alias>';
    expect(peopleIn(request(`<item><name>Ada</name>${alias}</item>`))[0].alias).toEqual(["a", "b"]);
  });

  it("ignores the names of a response and of its return value", () => {
    const text = encodedEnvelope("<t:answer><return><item><name>Ada</name></item></return></t:answer>");
    expect(decodeResponse(hire, text, STRICT).body.result.item[0].name).toBe("Ada");
  });

  it("skips unknown accessors and types, unless it is strict", async () => {
    const text = request('<item i:type="t:Robot"><oil>1</oil><name>R</name></item>');
    expect(peopleIn(text, {})[0].name).toBe("R");
    expect((await issueOf(text)).code).toBe("unknown-type");
  });

  it.each([
    ['c:arrayType="t:Person[2,2]"', "", 'the dimensions "2,2"'],
    ['c:arrayType="t:Person[3]" c:offset="[2]"', "", "partially transmitted"],
    ['c:arrayType="t:Person[3]"', 'c:position="[2]"', "sparse"],
  ])("refuses an array with %s %s", async (onArray, onItem, message) => {
    const text = request(`<item ${onItem}><name>A</name></item>`).replace("<people", `<people ${onArray}`);
    expect(await issueOf(text)).toMatchObject({
      message: expect.stringContaining(message),
      path: "/Envelope/Body/hire/people",
    });
  });
});

describe("shared references", () => {
  const ada = '<item id="a"><name>Ada</name></item>';
  const bo = '<item><name>Bo</name><boss href="#a"/></item>';

  it("follows one to a value in place, before or after it", () => {
    expect(peopleIn(request(ada + bo))[1].boss.name).toBe("Ada");
    expect(peopleIn(request(bo + ada))[0].boss.name).toBe("Ada");
  });

  it("follows one to a value after the call, with the prefixes of that place", () => {
    const values =
      '<multiRef id="a" c:root="0" xmlns:n="urn:team" i:type="n:Guest"><until href="#d"/><name>Ada</name></multiRef>' +
      '<multiRef id="d" i:type="x:date">2030-01-01</multiRef><multiRef id="unused">1</multiRef>';
    const people = peopleIn(request('<item href="#a"/><item href="#a"/>', values));
    expect(people.map(({ until }) => String(until))).toEqual(["2030-01-01", "2030-01-01"]);
    expect(people[0]).not.toBe(people[1]);
  });

  it("follows those of SOAP 1.2", () => {
    const body = '<t:hire><people><item c:ref="a"/><item c:id="a"><name>Ada</name></item></people></t:hire>';
    const { people } = decodeRequest(hire12, encodedEnvelope(body, { version: "1.2" }), STRICT).body;
    expect(people.item).toMatchObject([{ name: "Ada" }, { name: "Ada" }]);
  });

  it("follows one among the headers", () => {
    const header =
      '<t:caller e:mustUnderstand="1"><name href="#n"/></t:caller><c:string id="n">Ada</c:string>';
    const text = encodedEnvelope("<t:hire><people/></t:hire>", { header });
    expect(decodeRequest(hire, text).headers.caller.name).toBe("Ada");
  });

  it("knows the entry of a fault by its type", async () => {
    const fault =
      '<e:Fault><faultcode>e:Server</faultcode><detail><org.example.No href="#r"/><host/></detail></e:Fault>';
    const value = '<multiRef id="r" i:type="t:Refusal"><by><name>Ada</name></by></multiRef>';
    const { detail } = await errorOf(() => decodeResponse(hire, encodedEnvelope(fault + value)));
    expect(detail).toMatchObject([
      { kind: Object.keys(hire.faults)[0], value: { by: { name: "Ada" } } },
      { kind: "#any" },
    ]);
  });

  it("types only the first hundred entries of a fault", async () => {
    const entries = "<fault><by><name/></by></fault>".repeat(101);
    const { detail } = await errorOf(() =>
      decodeResponse(hire, encodedEnvelope(`<e:Fault><detail>${entries}</detail></e:Fault>`)),
    );
    expect(detail.findIndex(({ kind }) => kind === "#any")).toBe(100);
  });

  it("gives an issue in a shared value the path of the reference and the line of the value", async () => {
    const text = request('<item href="#a"/>', '\n<v id="a"><name/>\n<badge>x</badge></v>');
    expect(await issueOf(text)).toMatchObject({ path: "/Envelope/Body/hire/people/item[1]/badge", line: 3 });
  });

  it.each([
    ["unresolved-idref", bo, 'refers to the id "a", which no element has'],
    ["duplicate-id", bo + ada + ada, "which several elements have"],
    ["cyclic-object", bo.replace("<item", '<item id="a"'), "refers to a value that contains it"],
    ["unresolved-idref", bo.replace("<boss", '<boss id="a"'), "is a reference and not a value"],
    ["unresolved-idref", bo.replace("#a", "urn:elsewhere"), 'expected "#" and an id in the envelope'],
  ])("reports %s for %s", async (code, items, message) => {
    expect(await issueOf(request(items), {})).toMatchObject({
      code,
      message: expect.stringContaining(message),
      path: "/Envelope/Body/hire/people/item[1]/boss",
      line: 1,
    });
  });

  it("bounds their expansion and their depth", async () => {
    const chain = (content) =>
      request(
        '<item href="#0"/>',
        Array.from(
          { length: 40 },
          (_, at) => `<v id="${at}"><name/>${at < 39 ? content(`href="#${at + 1}"`) : ""}</v>`,
        ).join(""),
      );
    const doubling = chain((href) => `<staff><a ${href}/><b ${href}/></staff>`);
    const wide = await issueOf(doubling, { limits: { entityExpansion: 10_000 } });
    const deep = await issueOf(
      chain((href) => `<boss ${href}/>`),
      { limits: { depth: 20 } },
    );
    expect([wide.message, deep.message]).toEqual([
      expect.stringContaining("limits.entityExpansion is 10000"),
      expect.stringContaining("limits.depth is 20"),
    ]);
  });
});
