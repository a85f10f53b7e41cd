// Whatever comes as a message, a client and a handler answer with a value or with one of their own errors.
import fc from "fast-check";
import { afterEach, expect, test } from "vitest";
import { equals, XsdError } from "xsdbind/runtime";
import {
  createClient,
  createHandler,
  decodeRequest,
  decodeResponse,
  encodeRequest,
  SoapFault,
  SoapHttpError,
} from "xsdbind/soap";
import { bindingOf, envelope, errorOf, RESERVE, RESERVED } from "../../packages/soap/src/testing/shop.js";
import { encodedEnvelope, team11Binding, team12Binding } from "../../packages/soap/src/testing/team.js";
import { MARKUP, mutated, rearranged, runs } from "./mutation.js";

const prototypes = () => [Object, Array, Function].map(({ prototype }) => Reflect.ownKeys(prototype));
const untouched = prototypes();
const outcomes = new Set();
afterEach(() => {
  expect(prototypes()).toEqual(untouched);
  // Otherwise the mutations would not reach beyond the first check.
  expect(outcomes).toEqual(new Set(["accepted", "refused"]));
  outcomes.clear();
});

const NAMES = ["__proto__", "constructor", "e:Body", "e:Header", "e:Fault", "e:Envelope", "detail"];
const ATTRIBUTES = [
  'i:nil="true"',
  'i:type="x:int"',
  'i:type="__proto__"',
  'e:mustUnderstand="1"',
  '__proto__="a"',
  'xmlns="urn:team"',
  'xmlns:i="urn:other"',
  'xmlns:t="urn:other"',
];
const ENCODING_ATTRIBUTES = [
  ...["a", "b", "c", "__proto__", ""].flatMap((id) => [`id="${id}"`, `href="#${id}"`, `c:ref="${id}"`]),
  ...["t:Guest", "t:People", "c:Array", "c:Struct", "c:base64", "x:QName", "Person", "u:v"].map(
    (type) => `i:type="${type}"`,
  ),
  ...["t:Guest[1]", "x:int[][9999999999]", "x:int[,]", "["].map((type) => `c:arrayType="${type}"`),
  'c:root="0"',
  'c:root="1"',
  'c:offset="[1]"',
  'c:position="[x]"',
];
const variantsOf = (text, attributes = ATTRIBUTES) =>
  fc.oneof(mutated(text, [...MARKUP, "<!DOCTYPE e>"]), {
    weight: 4,
    arbitrary: rearranged(text, NAMES, attributes),
  });

/** Latin-1, so that each character is one byte. */
const messageOf = (text, type = "text/xml") => ({
  bytes: Buffer.from(text, "latin1"),
  httpHeaders: { "Content-Type": type },
});

async function withOwnErrors(work) {
  try {
    await work();
  } catch (error) {
    if (![XsdError, SoapFault, SoapHttpError].some((allowed) => error instanceof allowed)) throw error;
  }
}

async function expectClientToCope(binding, name, body, { bytes, httpHeaders }) {
  const fetch = async () => new Response(bytes, { headers: httpHeaders });
  const client = createClient(binding, { endpoint: "http://127.0.0.1/", fetch });
  await withOwnErrors(() => client[name](body));
}

/** A refusal is a readable fault that blames the request, and what is accepted can be sent on unchanged. */
async function expectHandlerToCope(binding, name, message) {
  const operation = binding.operations[name];
  const errors = [];
  const handle = createHandler(
    { ...binding, operations: { [name]: { ...operation, oneWay: true } } },
    { [name]() {} },
    { onError: (error) => errors.push(error) },
  );
  const init = { method: "POST", body: message.bytes, headers: message.httpHeaders };
  const response = await handle(new Request("http://127.0.0.1/", init));
  expect(errors).toEqual([]);
  outcomes.add(response.ok ? "accepted" : "refused");
  if (response.ok) {
    const { body } = decodeRequest(operation, message);
    expect(equals(decodeRequest(operation, encodeRequest(operation, body)).body, body)).toBe(true);
  } else {
    const answer = await response.text();
    expect((await errorOf(() => decodeResponse(operation, answer))).code).toMatch(
      /^(Client|Sender|VersionMismatch|MustUnderstand)$/,
    );
  }
  await withOwnErrors(() => decodeRequest(operation, message, { unknown: "keep", invalid: "keep" }));
}

const FAULT_1_2 =
  "<e:Fault><e:Code><e:Value>e:Sender</e:Value><e:Subcode><e:Value>s:Low</e:Value></e:Subcode></e:Code>" +
  '<e:Reason><e:Text xml:lang="en">No</e:Text></e:Reason><e:Detail><s:outOfStock><s:available>1</s:available></s:outOfStock></e:Detail></e:Fault>';

test.each(["1.1", "1.2"])("a mutated envelope of SOAP %s", async (version) => {
  const binding = bindingOf(version);
  const header =
    '<s:session><s:user>ada</s:user></s:session><s:receipt>1</s:receipt><t:other xmlns:t="urn:t"/>';
  const [request, response, fault] = [RESERVE, RESERVED, FAULT_1_2].map((body) =>
    variantsOf(envelope(body, { header, version })),
  );
  const copes = async (sent, received) => {
    await expectHandlerToCope(binding, "reserve", messageOf(sent));
    await expectClientToCope(binding, "reserve", { sku: "A", quantity: 1 }, messageOf(received));
  };
  await fc.assert(fc.asyncProperty(request, fc.oneof(response, fault), copes), runs(60));
});

test.each([team11Binding, team12Binding])(
  "mutated shared references in SOAP $soapVersion",
  async (binding) => {
    const people =
      '<people c:arrayType="t:Person[3]"><item href="#a"/><item id="b"><boss href="#a"/><name href="#c"/><alias>x</alias>' +
      '<shifts><row><cell>1</cell></row></shifts><extra><any href="#a"/></extra></item><item href="#b"/></people>';
    const values =
      '<v id="a" i:type="t:Guest"><name href="#c"/><until>2030-01-01</until><staff/><photo>AA==</photo></v><c:string id="c">Ada</c:string>';
    const header = binding.operations.hire.literalEntries
      ? '<t:caller><name>Bo</name><boss i:nil="true"/></t:caller>'
      : '<t:caller><name href="#c"/></t:caller><v id="c">Bo</v>';
    const refusal =
      '<e:Fault><faultcode>e:Server</faultcode><detail><fault><by href="#a"/></fault><No href="#a"/></detail></e:Fault>';
    const [call, fault] = [`<t:hire>${people}</t:hire>`, refusal].map((body) =>
      variantsOf(encodedEnvelope(body + values, { header, version: binding.soapVersion }), [
        ...ATTRIBUTES,
        ...ENCODING_ATTRIBUTES,
      ]),
    );
    const copes = async (sent, received) => {
      await expectHandlerToCope(binding, "hire", messageOf(sent));
      await expectClientToCope(binding, "hire", { people: null }, messageOf(received));
    };
    await fc.assert(fc.asyncProperty(call, fc.oneof(call, fault), copes), runs(100));
  },
);

test("a mutated multipart message", async () => {
  const include = (id) => `<Include xmlns="http://www.w3.org/2004/08/xop/include" href="cid:${id}"/>`;
  const items = ["a%40b", "c"].map((id) => `<item><name/><photo>${include(id)}</photo></item>`);
  const root = encodedEnvelope(`<t:hire><people>${items.join("")}</people></t:hire>`);
  const packed = (xml) =>
    "--b\r\nContent-ID: <a@b>\r\n\r\n\x00\xff\r\n--b\r\nContent-ID: <c>\r\nContent-Transfer-Encoding: base64\r\n\r\nAP8=\r\n" +
    `--b\r\nContent-Type: application/xop+xml;\r\n charset=utf-8\r\nContent-ID: <root>\r\n\r\n${xml}\r\n--b--\r\n`;
  const type = 'multipart/related; boundary="b"; start="<root>"; start-info="text/xml; action=\\"a\\""';
  const words = [
    "\r\n",
    "\n",
    "\r\n--b\r\n",
    "\r\n--b--",
    ":",
    "%",
    "__proto__",
    "\r\n__proto__: a\r\n",
    "utf-16",
  ];
  const printable = (text) => text.replaceAll(/[^ -~]/g, "");
  const messages = fc.oneof(
    mutated(packed("\x01"), words).map((text) => messageOf(text.replace("\x01", root), type)),
    variantsOf(root, [...ATTRIBUTES, 'href="cid:root"', 'href="cid:%"']).map((xml) =>
      messageOf(packed(xml), type),
    ),
    mutated(type, [...'";=\\', "__proto__"]).map((text) => messageOf(packed(root), printable(text))),
  );
  const copes = async (message) => {
    await expectHandlerToCope(team11Binding, "hire", message);
    await expectClientToCope(team11Binding, "hire", { people: null }, message);
  };
  await fc.assert(fc.asyncProperty(messages, copes), runs(100));
});
