import { describe, expect, it, vi } from "vitest";
import { QName, XsdError } from "xsdbind/runtime";
import { addressing, createClient, createHandler, decodeResponse, SoapFault } from "../index.js";
import { bindingOf, envelope, errorOf, NAMESPACES, RESERVE } from "../testing/shop.js";

const endpoint = "http://127.0.0.1:1/";
const order = { sku: "A", quantity: 1 };

describe.each([
  ["1.1", "Client", "Server", 500, "actor"],
  ["1.2", "Sender", "Receiver", 400, "role"],
])("a handler of SOAP %s", (version, sender, receiver, senderStatus, role) => {
  const binding = bindingOf(version);

  function serve(implementation = { reserve: () => ({ left: 2 }) }, options = {}) {
    const onError = vi.fn();
    const handle = createHandler(binding, implementation, { onError, ...options });
    const fetch = (url, init) => handle(new Request(url, init));
    const post = (body, { header, headers, ...rest } = {}) =>
      fetch(endpoint, { method: "POST", headers, body: envelope(body, { version, header, ...rest }) });
    return { onError, fetch, post, client: createClient(binding, { endpoint, fetch }) };
  }

  async function faultOf(pending) {
    const response = await pending;
    const text = await response.text();
    const fault = await errorOf(() => decodeResponse(binding.operations.reserve, text));
    return Object.assign(fault, { status: response.status });
  }

  it("serves each kind of operation", async () => {
    const notify = vi.fn(() => "ignored");
    const { client } = serve({
      add: async ({ a, b }) => ({ sum: a + b }),
      echoParts: (parts) => parts,
      echo: (note) => note,
      ping() {},
      notify,
    });
    expect((await client.add({ a: 2, b: 3 })).sum).toBe(5);
    expect((await client.echoParts({ receipt: 1, note: "a" })).note).toBe("a");
    expect([await client.echo("b"), await client.ping()]).toEqual(["b", undefined]);
    expect((await client.notify.withResponse("c")).status).toBe(202);
    expect(notify.mock.lastCall[0]).toBe("c");
  });

  it("lets the methods of a class read and set headers", async () => {
    class Shop {
      left = 2;
      reserve(_order, { headers, responseHeaders, request }) {
        responseHeaders.receipt = headers.session.user.length + Number(request.headers.get("X-Add"));
        return { left: this.left };
      }
    }
    const options = { headers: { session: { user: "ada" } }, httpHeaders: { "X-Add": "10" } };
    const { body, headers } = await serve(new Shop()).client.reserve.withResponse(order, options);
    expect([body.left, headers]).toEqual([2n, { receipt: 13 }]);
  });

  it("takes and gives MTOM on demand", async () => {
    const echo = (_note, { request }) => request.headers.get("Content-Type");
    const { fetch } = serve({ echo }, { response: { mtom: true } });
    const client = createClient(binding, { endpoint, fetch, request: { mtom: true } });
    const { body, httpHeaders } = await client.echo.withResponse("");
    for (const type of [body, httpHeaders.get("Content-Type")]) expect(type).toMatch(/^multipart\/related/);
  });

  it("dispatches on the body if the action is absent or unknown, and holds a request to a known one", async () => {
    const { post } = serve();
    for (const headers of [{}, { SOAPAction: '""' }, { SOAPAction: "urn:other" }])
      expect((await post(RESERVE, { headers })).status).toBe(200);
    const spoofed = await faultOf(post(RESERVE, { headers: { SOAPAction: '"urn:shop/echo"' } }));
    expect(spoofed.code).toBe(sender);
    const both = { SOAPAction: "urn:shop/reserve", "Content-Type": 'text/xml; action="urn:shop/echo"' };
    expect((await faultOf(post(RESERVE, { headers: both }))).code).toBe(sender);
    expect((await faultOf(post("<s:other/>"))).reason).toContain("<other>");
  });

  it("needs an action where operations share a body, and takes it from WS-Addressing too", async () => {
    const { post, fetch } = serve({ echo: (note) => note });
    expect((await faultOf(post("<s:note/>"))).reason).toContain('"notify" or "echo"');
    const bare = (url, init) => fetch(url, { ...init, headers: {} });
    expect(await createClient(binding, { endpoint, fetch: bare, use: [addressing()] }).echo("a")).toBe("a");
  });

  it("lists the issues of a bad request, which the implementation never sees", async () => {
    const reserve = vi.fn();
    const bad = RESERVE.replace(">A<", ">too long<").replace(">1<", ">x<");
    const fault = await faultOf(serve({ reserve }).post(bad));
    expect(fault).toMatchObject({ code: sender, status: senderStatus });
    expect(fault.reason).toMatch(/reserve\/sku: .*\n.*reserve\/quantity: /);
    const issues = fault.detail[0].value.elements();
    expect(issues.map((issue) => issue.attribute("code"))).toEqual(["length", "invalid-value"]);
    expect(reserve).not.toHaveBeenCalled();
  });

  it.each([
    "",
    "\0",
    "<a>&#0;",
    `<!DOCTYPE a>${envelope(RESERVE, { version })}`,
    envelope("<e:Fault/>", { version }),
  ])("blames the sender for %j", async (body) => {
    expect((await faultOf(serve().fetch(endpoint, { method: "POST", body }))).code).toBe(sender);
  });

  it("answers the other version with a mismatch in SOAP 1.1", async () => {
    const fault = await faultOf(serve().post(RESERVE, { version: version === "1.1" ? "1.2" : "1.1" }));
    expect(fault).toMatchObject({ code: "VersionMismatch", status: 500 });
    expect(fault.element.namespace).toBe(NAMESPACES["1.1"]);
    expect(fault.headers.map(({ name }) => name)).toEqual(version === "1.2" ? ["Upgrade"] : []);
  });

  it("refuses a header that it must understand and does not", async () => {
    const next =
      version === "1.1" ? "http://schemas.xmlsoap.org/soap/actor/next" : `${NAMESPACES["1.2"]}/role/next`;
    const post = (header, options) => serve(undefined, options).post(RESERVE, { header });
    for (const attributes of ['e:mustUnderstand="1"', `e:mustUnderstand="true" e:${role}="${next}"`]) {
      const fault = await faultOf(post(`<s:lock ${attributes}/>`));
      expect(fault).toMatchObject({ code: "MustUnderstand", status: 500 });
      const named = fault.headers.map((each) => [each.attribute("qname"), each.namespaces.resolve("named")]);
      expect(named).toEqual(version === "1.2" ? [["named:lock", "urn:shop"]] : []);
    }
    const accepted = await Promise.all([
      post('<s:lock e:mustUnderstand="0"/>'),
      post(`<s:lock e:mustUnderstand="1" e:${role}="urn:proxy"/>`),
      post('<s:session e:mustUnderstand="1"><s:user/></s:session>'),
      post('<s:lock e:mustUnderstand="1"/>', { understands: ["{urn:shop}lock"] }),
    ]);
    expect(accepted.map(({ status }) => status)).toEqual([200, 200, 200, 200]);
  });

  const faultFor = (init) =>
    errorOf(serve({ reserve: (_order, { fault }) => Promise.reject(fault(init)) }).client.reserve(order));

  it("sends a thrown fault with its typed detail", async () => {
    const detail = [{ kind: "outOfStock", value: { available: 3 } }];
    const fault = await faultFor({ code: "Client", subcodes: ["Stock"], reason: "<few>\0", detail });
    expect(fault).toMatchObject({ subcodes: ["Stock"], reason: "<few>\ufffd", status: senderStatus, detail });
    expect(fault.code).toBe(version === "1.1" ? "Client.Stock" : "Sender");
  });

  it("spells a fault's codes as the version wants them", async () => {
    const codesOf = async (code) =>
      (await faultFor({ code, reason: "" })).qualifiedCodes.map(({ local }) => local);
    expect(await codesOf("Receiver.A.B")).toEqual(
      version === "1.1" ? ["Server.A.B"] : ["Receiver", "A", "B"],
    );
    expect(await codesOf("Own")).toEqual(version === "1.1" ? ["Own"] : ["Receiver", "Own"]);
    const { qualifiedCodes } = await faultFor({ code: new QName("urn:own", "Client"), reason: "" });
    expect(qualifiedCodes.at(-1)).toMatchObject({ namespace: "urn:own", local: "Client" });
  });

  const upstream = envelope("<e:Fault><faultstring>internal</faultstring></e:Fault>");
  const rejecting = (detail) => () => Promise.reject(new SoapFault({ reason: "internal", detail }));

  it.each([
    ["an exception", () => Promise.reject(new Error("internal")), Error],
    ["an XsdError", () => QName.from("internal name"), XsdError],
    ["a bad result", () => ({ left: "internal" }), XsdError],
    ["a bad detail", rejecting([{ kind: "outOfStock", value: {} }]), XsdError],
    ["an unknown detail", rejecting([{ kind: "internal", value: {} }]), TypeError],
    ["another service's fault", () => decodeResponse(binding.operations.echo, upstream), SoapFault],
  ])("tells only onError of %s", async (_name, reserve, Class) => {
    const { post, onError } = serve({ reserve });
    const response = await post(RESERVE);
    expect(await response.clone().text()).not.toContain("internal");
    expect(await faultOf(response)).toMatchObject({ code: receiver, status: 500 });
    expect(onError).toHaveBeenCalledExactlyOnceWith(expect.any(Class), {
      request: expect.any(Request),
      operation: binding.operations.reserve,
    });
  });

  it("answers an operation that is left out with a fault", async () => {
    await expect(serve().client.ping()).rejects.toThrow('"ping" is not implemented');
    const operations = { toString: binding.operations.echo };
    const handle = createHandler({ ...binding, operations }, {});
    const body = envelope("<s:note/>", { version });
    expect((await faultOf(handle(new Request(endpoint, { method: "POST", body })))).reason).toContain(
      "not implemented",
    );
  });

  it("stops reading a body that is too long, and does not start on one that says so", async () => {
    const { fetch } = serve(undefined, { maxRequestBytes: 2500 });
    for (const [headers, pulls] of [
      [{}, 3],
      [{ "Content-Length": "2501" }, 0],
    ]) {
      const pull = vi.fn((controller) => controller.enqueue(new Uint8Array(1000)));
      const body = new ReadableStream({ pull }, { highWaterMark: 0 });
      const fault = await faultOf(fetch(endpoint, { method: "POST", headers, body, duplex: "half" }));
      expect(fault).toMatchObject({
        code: sender,
        status: 413,
        reason: "the request has more than 2500 bytes",
      });
      expect(pull).toHaveBeenCalledTimes(pulls);
    }
  });

  it("blames the sender for a body that breaks off, and the program for one that was read before", async () => {
    const { fetch, onError } = serve();
    const body = new ReadableStream({ pull: (controller) => controller.error(new Error("reset")) });
    expect((await faultOf(fetch(endpoint, { method: "POST", body, duplex: "half" }))).code).toBe(sender);
    expect(onError).not.toHaveBeenCalled();
    const request = new Request(endpoint, { method: "POST", body: "<a/>" });
    await request.text();
    await expect(createHandler(binding, {})(request)).rejects.toThrow("has been read");
  });

  it("allows only POST", async () => {
    const { status, headers } = await serve().fetch(endpoint);
    expect([status, headers.get("Allow")]).toEqual([405, "POST"]);
  });
});

it("refuses wrong arguments at once", async () => {
  expect(() => createHandler(bindingOf().operations.ping, {})).toThrow("expected a generated binding");
  expect(() => createHandler(bindingOf(), { ping: 1 })).toThrow('"ping", expected a function');
  expect(() => createHandler(bindingOf(), {}, { maxRequestBytes: "1mb" })).toThrow("a number above 0");
  await expect(createHandler(bindingOf(), {})({ headers: {} })).rejects.toThrow("expected a Request");
});
