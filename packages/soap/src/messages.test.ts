import { describe, expect, it } from "vitest";
import { AnyElement, equals, QName, sample, XsdError } from "xsdbind/runtime";
import { decodeRequest, decodeResponse, encodeRequest, encodeResponse, SoapFault } from "./index.js";
import { bindingOf, envelope, errorOf, NAMESPACES, RESERVE, RESERVED, shop, textOf } from "./testing/shop.js";

const { reserve, add, echoParts, echo, ping } = bindingOf().operations;
const issuesOf = async (call) => (await errorOf(call)).issues.map(({ code, path }) => `${code} ${path}`);

describe.each(["1.1", "1.2"])("in SOAP %s", (version) => {
  const { operations } = bindingOf(version);

  it.each(Object.keys(operations))("takes the messages of %s there and back", (name) => {
    const operation = operations[name];
    for (const pretty of [false, true]) {
      for (const [descriptor, encode, decode] of [
        [operation.input, encodeRequest, decodeRequest],
        [operation.output, encodeResponse, decodeResponse],
      ]) {
        const body = descriptor && sample(descriptor);
        const message = encode(operation, body, { pretty });
        expect(textOf(message)).toContain(NAMESPACES[version]);
        expect(equals(decode(operation, message, { unknown: "error" }).body, body)).toBe(true);
      }
    }
  });
});

describe("writing", () => {
  it("puts the headers and the body into an envelope", () => {
    const options = { headers: { session: { user: "a<b" } }, pretty: true };
    expect(textOf(encodeRequest(reserve, { sku: "A", quantity: 1 }, options))).toMatchInlineSnapshot(`
      "<?xml version="1.0" encoding="UTF-8"?>
      <soap:Envelope xmlns:soap="http://schemas.xmlsoap.org/soap/envelope/">
        <soap:Header>
          <session xmlns="urn:shop">
            <user>a&lt;b</user>
          </session>
        </soap:Header>
        <soap:Body>
          <reserve xmlns="urn:shop">
            <sku>A</sku>
            <quantity>1</quantity>
          </reserve>
        </soap:Body>
      </soap:Envelope>
      "
    `);
  });

  it("states the action as each version wants it, and as text", () => {
    const headersOf = (operation) => encodeRequest(operation, "").httpHeaders;
    expect(headersOf(echo)).toEqual({
      "Content-Type": "text/xml; charset=utf-8",
      SOAPAction: '"urn:shop/echo"',
    });
    expect(headersOf({ ...echo, soapAction: undefined }).SOAPAction).toBe('""');
    expect(headersOf({ ...echo, soapVersion: "1.2", soapAction: 'a"\r\nX: é\\' })).toEqual({
      "Content-Type": 'application/soap+xml; charset=utf-8; action="a%22%0D%0AX: %C3%A9%5C"',
    });
  });

  it("declares the prefixes that subtypes and QNames need", () => {
    const payment = new shop.Voucher({ amount: "1.50", issuer: new QName("urn:bank", "main", "soap") });
    const message = encodeRequest(reserve, { sku: "A", quantity: 1, payment });
    const read = decodeRequest(reserve, message).body.payment;
    expect(read).toBeInstanceOf(shop.Voucher);
    expect(read.issuer.namespace).toBe("urn:bank");
  });

  it("lists the issues of all the parts, and quotes no password", async () => {
    const headers = { session: { user: "ada", password: "hunter2" } };
    const call = () => encodeRequest(reserve, { sku: "too long", quantity: 1 }, { headers });
    expect(await issuesOf(call)).toEqual([
      "length /Envelope/Header/session/password",
      "length /Envelope/Body/reserve/sku",
    ]);
    expect((await errorOf(call)).message).not.toContain("hunter2");
  });

  it("refuses a header that is not declared, a body where none belongs, and a binding", () => {
    expect(() => encodeRequest(echo, "", { headers: { Authorization: "x" } })).toThrow('"httpHeaders"');
    expect(() => encodeRequest(ping, { a: 1 })).toThrow('the request of "ping" has none');
    expect(() => encodeRequest(bindingOf(), {})).toThrow("expected an operation");
  });

  it("sends undeclared headers as they are", () => {
    const $any = [new AnyElement({ name: "trace", namespace: "urn:t", children: ["</trace>"] })];
    const { headers } = decodeRequest(echo, encodeRequest(echo, "", { headers: { $any } }));
    expect(headers.$any.map(({ namespace, text }) => [namespace, text])).toEqual([["urn:t", "</trace>"]]);
  });
});

describe("reading", () => {
  it("resolves xsi:type and QNames with the prefixes of the envelope", () => {
    const payment =
      '<s:payment i:type="s:Voucher"><s:amount>1</s:amount><s:issuer>e:x</s:issuer></s:payment>';
    const { body } = decodeRequest(reserve, envelope(RESERVE.replace("</s:reserve>", `${payment}$&`)));
    expect(body.payment).toBeInstanceOf(shop.Voucher);
    expect(body.payment.issuer.namespace).toBe(NAMESPACES["1.1"]);
    expect(equals(decodeRequest(reserve, encodeRequest(reserve, body)).body, body)).toBe(true);
  });

  it("skips facets and what is unknown, unless told otherwise", async () => {
    const xml = envelope(RESERVED.replace("</s:left>", "$&<s:sku>too long</s:sku><s:new/>") + "<more/>");
    expect({ ...decodeResponse(reserve, xml).body }).toEqual({ left: 2n, sku: "too long" });
    expect(await issuesOf(() => decodeResponse(reserve, xml, { validate: true, unknown: "error" }))).toEqual([
      "length /Envelope/Body/reserveResponse/sku",
      "unexpected-element /Envelope/Body/reserveResponse/new",
      "unexpected-element /Envelope/Body/more",
    ]);
  });

  it("types the declared headers, and leaves those for an intermediary alone", () => {
    const header =
      '<s:receipt e:actor="urn:proxy">x</s:receipt><s:receipt e:mustUnderstand="1">7</s:receipt>';
    const { headers } = decodeResponse(reserve, envelope(RESERVED, { header }), { unknown: "error" });
    expect([headers.receipt, headers.$any[0].text]).toEqual([7, "x"]);
  });

  it("takes an rpc response under any name, and parts in the wrapper's namespace", () => {
    expect(decodeResponse(add, envelope("<s:result><s:sum>5</s:sum></s:result>")).body.sum).toBe(5);
  });

  it("reads several parts into fields", () => {
    const { body } = decodeRequest(echoParts, envelope("<s:receipt>1</s:receipt><s:note>a</s:note>"));
    expect({ ...body }).toEqual({ receipt: 1, note: "a" });
  });

  it("prefers the charset of the Content-Type to the declaration", () => {
    const xml = `<?xml version="1.0" encoding="UTF-8"?>${envelope("<s:note>é</s:note>")}`;
    const httpHeaders = { "content-type": 'text/xml; Charset="ISO-8859-1"' };
    expect(decodeResponse(echo, { bytes: Buffer.from(xml, "latin1"), httpHeaders }).body).toBe("é");
    const bytes = Buffer.from(`\ufeff${xml}`);
    expect(decodeResponse(echo, { bytes, httpHeaders }).body).toBe("é");
  });

  it.each([
    ["a DOCTYPE", `<!DOCTYPE a [<!ENTITY b "c">]>${envelope(RESERVED)}`, "not-well-formed "],
    ["another root", "<html/>", "unexpected-root /html"],
    ["no body", envelope("").replace("<e:Body></e:Body>", ""), "missing-element /Envelope"],
    ["an empty body", envelope(""), "missing-element /Envelope/Body"],
    ["another element", envelope(RESERVE), "unexpected-root /Envelope/Body/reserve"],
    ["two bodies", envelope(`${RESERVED}</e:Body><e:Body>`), "misplaced-element /Envelope/Body"],
    [
      "a bad header",
      envelope(RESERVED, { header: "<s:receipt>x</s:receipt>" }),
      "invalid-value /Envelope/Header/receipt",
    ],
  ])("refuses %s, with the text at hand", async (_name, xml, issue) => {
    const error = await errorOf(() => decodeResponse(reserve, xml));
    expect(error).toBeInstanceOf(XsdError);
    expect(error.issues.map(({ code, path }) => `${code} ${path}`)).toEqual([issue]);
    expect([error.text, error.issues[0].line]).toEqual([xml, 1]);
  });
});

describe("a fault", () => {
  const entries = "<s:outOfStock><s:available>3</s:available></s:outOfStock><s:outOfStock/><trace/>";

  it.each([
    [
      "1.1",
      `<faultcode>e:Client.Stock</faultcode><faultstring>Too few</faultstring><detail>${entries}</detail>`,
      "Client.Stock",
    ],
    [
      "1.2",
      `<e:Code><e:Value>e:Sender</e:Value><e:Subcode><e:Value>s:Stock</e:Value></e:Subcode></e:Code>
       <e:Reason><e:Text xml:lang="de">Zu wenig</e:Text><e:Text xml:lang="en">Too few</e:Text></e:Reason>
       <e:Detail>${entries}</e:Detail>`,
      "Sender",
    ],
  ])("of SOAP %s is thrown with its declared entries typed", async (version, content, code) => {
    const xml = envelope(`<e:Fault>${content}</e:Fault>`, { version });
    const fault = await errorOf(() => decodeResponse(reserve, xml));
    expect(fault).toBeInstanceOf(SoapFault);
    expect(fault).toMatchObject({ code, subcodes: ["Stock"], reason: "Too few" });
    expect(fault.detail.map(({ kind }) => kind)).toEqual(["outOfStock", "#any", "#any"]);
    expect(fault.detail[0].value.available).toBe(3);
  });

  it.each(["", "<faultcode>500</faultcode>", "<faultcode>x:</faultcode>"])(
    "arrives even as %j",
    async (content) => {
      const xml = envelope(`<e:Fault>${content}</e:Fault>`);
      expect(await errorOf(() => decodeResponse(reserve, xml))).toBeInstanceOf(SoapFault);
    },
  );
});
