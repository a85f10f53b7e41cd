import { describe, expect, it } from "vitest";
import { loadSchema } from "xsdbind";
import { createClient, createHandler, decodeRequest, decodeResponse, encodeRequest } from "../index.js";
import { envelope, errorOf, textOf } from "../testing/shop.js";
import { team12Binding } from "../testing/team.js";

const { filesElement } = await loadSchema(["files.xsd"], {
  sources: {
    "files.xsd": `<schema xmlns="http://www.w3.org/2001/XMLSchema">
  <element name="files"><complexType><sequence>
    <element name="name" type="string" minOccurs="0"/>
    <element name="data" minOccurs="0" maxOccurs="unbounded"><complexType><simpleContent>
      <extension base="base64Binary"><anyAttribute processContents="skip"/></extension>
    </simpleContent></complexType></element>
  </sequence></complexType></element></schema>`,
  },
});
const store = { name: "store", soapVersion: "1.1", input: filesElement, output: filesElement };
const ALL_BYTES = Uint8Array.from({ length: 256 }, (_, byte) => byte);

describe("writing", () => {
  it("sends binary values as they are, and other text in the envelope", () => {
    const body = { name: "QUJD", data: [{ value: ALL_BYTES }, { value: new Uint8Array() }] };
    const message = encodeRequest(store, body, { mtom: true });
    expect(message.httpHeaders["Content-Type"]).toMatch(
      /^multipart\/related; type="application\/xop\+xml"; boundary="\w+"; start="<.+>"; start-info="text\/xml"$/,
    );
    expect(textOf(message)).toContain("\r\n\r\n<soap:Envelope");
    expect(Buffer.from(message.bytes).includes(ALL_BYTES)).toBe(true);
    expect(textOf(message)).toMatch(/<name>QUJD<\/name><data><xop:Include [^>]*\/><\/data><data\/>/);
    expect(decodeRequest(store, message).body).toMatchObject(body);
    expect(decodeRequest(store, message.bytes).body).toMatchObject(body);
  });

  it("gives a part the stated media type, unless that would break out of its header", () => {
    const typeOf = (value) => {
      const anyAttributes = [{ namespace: "http://www.w3.org/2005/05/xmlmime", name: "contentType", value }];
      const message = encodeRequest(store, { data: [{ value: ALL_BYTES, anyAttributes }] }, { mtom: true });
      return textOf(message).match(/^Content-Type: .*/gm)[1];
    };
    expect(["image/png", "a/b\r\nX: 1"].map(typeOf)).toEqual([
      "Content-Type: image/png",
      "Content-Type: application/octet-stream",
    ]);
  });

  it("keeps the action of SOAP 1.2, and serves encoded bodies and headers too", () => {
    const { hire } = team12Binding.operations;
    const caller = { name: "Ada", boss: null, photo: ALL_BYTES };
    const message = encodeRequest(hire, { people: { item: [caller] } }, { mtom: true, headers: { caller } });
    expect(message.httpHeaders["Content-Type"]).toContain(
      String.raw`start-info="application/soap+xml; action=\"urn:team/hire\""; action="urn:team/hire"`,
    );
    expect(textOf(message).match(/<xop:Include/g)).toHaveLength(2);
    expect(decodeRequest(hire, message)).toMatchObject({
      body: { people: { item: [caller] } },
      headers: { caller },
    });
  });
});

it.each([
  [true, undefined, "multipart/related"],
  [false, undefined, "text/xml"],
  [true, false, "text/xml"],
  [false, true, "multipart/related"],
])("answers a client with mtom %s, as a handler with %s, in %s", async (mtom, own, mediaType) => {
  const binding = { name: "Store", soapVersion: "1.1", operations: { store } };
  const handle = createHandler(binding, { store: (files) => files }, { response: { mtom: own } });
  const fetch = (url, init) => handle(new Request(url, init));
  const client = createClient(binding, { endpoint: "http://127.0.0.1/", fetch, request: { mtom } });
  const { body, httpHeaders } = await client.store.withResponse({ data: [{ value: ALL_BYTES }] });
  expect([httpHeaders.get("Content-Type").split(";")[0], body.data[0].value]).toEqual([mediaType, ALL_BYTES]);
});

describe("reading", () => {
  const include = (href) =>
    `<data>\n<Include xmlns="http://www.w3.org/2004/08/xop/include" href="${href}"/>\n</data>`;
  const read = (content, options) => {
    const root = `Content-Type: application/xop+xml; charset=iso-8859-1\r\n\r\n${envelope(`<files>${content}</files>`)}`;
    const bytes = Buffer.from(
      `--b\r\n${root}\r\n--b\r\nContent-ID: <a@b>\r\n\r\n\x00\xff\r\n--b--`,
      "latin1",
    );
    const httpHeaders = { "content-type": "multipart/related; boundary=b" };
    return decodeResponse(store, { bytes, httpHeaders }, options).body;
  };

  it("finds a part by its escaped ID, and heeds the charset of the root", () => {
    expect(read(`<name>é</name>${include("cid:a%40b")}`)).toMatchObject({
      name: "é",
      data: [{ value: Uint8Array.of(0, 255) }],
    });
  });

  it.each(["cid:other", "urn:elsewhere", ""])("refuses a reference to %j", async (href) => {
    const { issues } = await errorOf(() => read(include(href)));
    expect(issues).toMatchObject([
      { message: expect.stringContaining("no part of the message"), path: "/Envelope/Body/files/data[1]" },
    ]);
  });

  it("takes an attachment that nothing includes for unknown content", async () => {
    const heard = [];
    expect(read("<name>a</name>", { onIssue: (issue) => void heard.push(issue) }).name).toBe("a");
    const { issues } = await errorOf(() => read("<name>a</name>", { unknown: "error" }));
    expect(issues).toMatchObject([{ message: expect.stringContaining("found an attachment that no") }]);
    expect(heard).toMatchObject([{ message: issues[0].message }]);
    expect(read(include("cid:a@b"), { unknown: "error" }).data).toHaveLength(1);
  });

  it("bounds what is included more than once", async () => {
    const limits = { entityExpansion: 4 };
    expect(read(include("cid:a@b").repeat(2), { limits }).data).toHaveLength(2);
    expect((await errorOf(() => read(include("cid:a@b").repeat(3), { limits }))).issues[0].code).toBe(
      "limit",
    );
  });
});
