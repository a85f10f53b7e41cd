import { once } from "node:events";
import { createServer } from "node:http";
import { inspect } from "node:util";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { AnyElement, XsdError } from "xsdbind/runtime";
import { createClient, decodeRequest, SoapFault, SoapHttpError, usernameToken } from "../index.js";
import { bindingOf, envelope, errorOf, RESERVED, textOf } from "../testing/shop.js";

const binding = bindingOf();
const endpoint = "http://127.0.0.1:1/shop";
const order = { sku: "A", quantity: 1 };
const fault = (reason) =>
  envelope(`<e:Fault><faultcode>e:Client</faultcode><faultstring>${reason}</faultstring>
    <detail><s:outOfStock><s:available>3</s:available></s:outOfStock></detail></e:Fault>`);

function mock(body = envelope(RESERVED), init = {}, options = {}) {
  const fetch = vi.fn(async (_url, _init) => new Response(body, init));
  return { fetch, client: createClient(binding, { endpoint, fetch, ...options }) };
}

async function listen(listener) {
  const server = createServer(listener);
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => void server.close().closeAllConnections());
  return `http://127.0.0.1:${server.address().port}/`;
}

describe("a call", () => {
  it("gives the body, and on demand what came with it", async () => {
    const xml = envelope(RESERVED, { header: "<s:receipt>7</s:receipt>" });
    const { client } = mock(xml, { headers: { "X-Id": "1" } });
    expect((await client.reserve(order)).left).toBe(2n);
    const { body, headers, status, httpHeaders } = await client.reserve.withResponse(order);
    expect([body.left, headers, status, httpHeaders.get("x-id")]).toEqual([2n, { receipt: 7 }, 200, "1"]);
  });

  it("sends nothing if the request is not valid", async () => {
    const { client, fetch } = mock();
    await expect(client.reserve({ sku: "A" })).rejects.toThrow(XsdError);
    await expect(client.reserve(order, { headers: { sesion: {} } })).rejects.toThrow('"session"');
    expect(fetch).not.toHaveBeenCalled();
  });

  it("sends the client's headers where they are declared, under those of the call", async () => {
    const trace = new AnyElement({ name: "trace", namespace: "urn:t" });
    const headers = { session: { user: "ada" }, $any: [trace] };
    const { client, fetch } = mock(undefined, {}, { headers, httpHeaders: { "X-A": "1", "X-B": "1" } });
    const sent = (name) => decodeRequest(binding.operations[name], fetch.mock.lastCall[1].body).headers;
    await client.reserve(order);
    expect(sent("reserve").session.user).toBe("ada");
    await client.reserve(order, { headers: { session: { user: "bo" }, $any: [trace] } });
    expect([sent("reserve").session.user, sent("reserve").$any.length]).toEqual(["bo", 2]);
    await client.notify("", { httpHeaders: new Headers({ "X-B": "2" }) });
    expect(sent("notify").$any.map(({ name }) => name)).toEqual(["trace"]);
    expect(fetch.mock.lastCall[1].headers).toEqual({
      "Content-Type": "text/xml; charset=utf-8",
      SOAPAction: '"urn:shop/notify"',
      "X-A": "1",
      "x-b": "2",
    });
  });

  it("reads the response in its charset", async () => {
    const bytes = Buffer.from(envelope("<s:note>é</s:note>"), "latin1");
    const { client } = mock(bytes, { headers: { "Content-Type": "text/xml;charset=iso-8859-1" } });
    expect(await client.echo("")).toBe("é");
  });

  it("of a one-way operation needs no envelope, but hears of failures", async () => {
    for (const body of [null, "OK", envelope("")])
      expect(await mock(body, { status: 202 }).client.notify("")).toBeUndefined();
    await expect(mock(fault("No"), { status: 500 }).client.notify("")).rejects.toThrow(SoapFault);
    await expect(mock(null, { status: 503 }).client.notify("")).rejects.toThrow(SoapHttpError);
    await expect(mock("<html>Log in</html>").client.notify("")).rejects.toThrow(SoapHttpError);
  });

  it("passes the final bytes through middleware, the first outermost", async () => {
    const seen = [];
    const replacing = (from, to) => async (request, next) => {
      const response = await next({ ...request, bytes: Buffer.from(textOf(request).replace(from, to)) });
      seen.push(textOf(response));
      return { ...response, bytes: Buffer.from(textOf(response).replace(to, from)) };
    };
    const fetch = async (_url, { body }) => new Response(body);
    const use = [
      replacing(">a<", ">b<"),
      replacing(">b<", ">c<"),
      usernameToken({ username: "u", password: "p" }),
    ];
    expect(await createClient(binding, { endpoint, fetch, use }).echo("a")).toBe("a");
    expect(seen).toEqual([expect.stringMatching(/UsernameToken.*>c</), expect.stringContaining(">b<")]);
    await expect(mock(undefined, {}, { use: [() => {}] }).client.ping()).rejects.toThrow(
      "expected middleware",
    );
  });
});

describe("a failure", () => {
  it.each([200, 400, 500])("is a fault with the status %i", async (status) => {
    const { client } = mock(fault("Too few"), { status });
    const error = await errorOf(client.reserve(order));
    expect(error).toMatchObject({ status, code: "Client", detail: [{ value: { available: 3 } }] });
    const { reserve, echo } = client;
    expect([reserve.isFault(error), echo.isFault(error), reserve.isFault(new Error())]).toEqual([
      true,
      false,
      false,
    ]);
  });

  it.each([
    [200, "<!DOCTYPE html><html><p>Log in</html>"],
    [200, ""],
    [200, "{}"],
    [404, "<html/>"],
    [500, envelope(RESERVED)],
    [502, envelope(RESERVED).slice(0, -9)],
  ])("is an HTTP error for %i and %j", async (status, body) => {
    const error = await errorOf(mock(body, { status }).client.reserve(order));
    expect(error).toBeInstanceOf(SoapHttpError);
    expect(error).toMatchObject({ status, body, message: expect.stringContaining(`status ${status}`) });
  });

  it.each([envelope(RESERVED).slice(0, -9), `<!DOCTYPE e:Envelope>${envelope(RESERVED)}`])(
    "is an XsdError for the envelope %j",
    async (text) => {
      const error = await errorOf(mock(text).client.reserve(order));
      expect([error instanceof XsdError, error.text]).toEqual([true, text]);
    },
  );

  it("names the address of a redirect, which is not followed", async () => {
    const listener = vi.fn((_request, response) => response.writeHead(307, { Location: "/v2?pwd=x" }).end());
    const url = await listen(listener);
    const error = await errorOf(createClient(binding, { endpoint: url }).ping());
    expect(error.message).toContain(`a redirect to ${url}v2?pwd=***;`);
    expect([error.status, listener.mock.calls.length]).toEqual([307, 1]);
  });

  it("ends an endless response, and closes its connection", async () => {
    let closed;
    const url = await listen((_request, response) => {
      closed = once(response, "close");
      response.write("x".repeat(2000));
    });
    const client = createClient(binding, { endpoint: url, maxResponseBytes: 1000 });
    await expect(client.ping()).rejects.toThrow("more than 1000 bytes; raise maxResponseBytes");
    await closed;
  });

  it("is a timeout if the body stalls, or if fetch ignores its signal", async () => {
    const url = await listen((_request, response) => response.write("<"));
    for (const options of [{ endpoint: url }, { endpoint, fetch: () => new Promise(() => {}) }]) {
      const error = await errorOf(createClient(binding, { ...options, timeout: 50 }).ping());
      expect([error.name, error.message]).toEqual([
        "TimeoutError",
        '"ping" got no whole answer within 50 ms',
      ]);
    }
  });

  it("is the reason of the signal", async () => {
    const controller = new AbortController();
    const listener = vi.fn(() => controller.abort("enough"));
    const client = createClient(binding, { endpoint: await listen(listener) });
    expect(await errorOf(client.ping(undefined, { signal: controller.signal }))).toBe("enough");
    expect(await errorOf(client.ping(undefined, { signal: controller.signal }))).toBe("enough");
    expect(listener).toHaveBeenCalledOnce();
  });
});

describe("a password", () => {
  it("in the endpoint becomes Basic authentication", async () => {
    const { client, fetch } = mock(undefined, {}, { endpoint: "http://ada:p%40ss@127.0.0.1:1/" });
    await client.reserve(order);
    const [url, { headers }] = fetch.mock.lastCall;
    expect([url, headers.Authorization]).toEqual(["http://127.0.0.1:1/", `Basic ${btoa("ada:p@ss")}`]);
  });

  const use = [usernameToken({ username: "ada", password: "hunter2" })];
  const call = (body, init, options) => () => mock(body, init, options).client.reserve(order);

  it.each([
    ["the endpoint", call("hunter2", { status: 401 }, { endpoint: "http://a:hunter2@127.0.0.1:1/" })],
    ["its query", call("", { status: 401 }, { endpoint: `${endpoint}?password=hunter2` })],
    [
      "an error of fetch",
      call(
        "",
        {},
        { endpoint: `${endpoint}?pwd=hunter2%26`, fetch: (url) => Promise.reject(new TypeError(url)) },
      ),
    ],
    ["a bad endpoint", call("", {}, { endpoint: "http://a:hunter2@" })],
    ["a redirect", call("", { status: 302, headers: { Location: "http://a:hunter2@127.0.0.1:1/" } })],
    ["a bad HTTP header", call("", {}, { httpHeaders: { Authorization: "hunter2\r\nX: y" } })],
    ["a bad token", call("", {}, { use: [usernameToken({ username: "a", password: "hunter2\0" })] })],
    ["a page", call("<html>hunter2</html>", { status: 500 }, { use })],
    ["a fault", call(fault("hunter2 is wrong"), { status: 500 }, { use })],
    ["an issue", call(envelope(RESERVED.replace("2", "hunter2")), {}, { use })],
  ])("in %s is in no error", async (_place, work) => {
    expect(inspect(await errorOf(work), { depth: null })).not.toContain("hunter2");
  });
});

describe("a client", () => {
  it("is no promise, and has methods of any name", async () => {
    const { echo } = binding.operations;
    const operations = { toString: echo, constructor: echo, ["__proto__"]: echo };
    const fetch = async (_url, { body }) => new Response(body);
    const client = await Promise.resolve(createClient({ ...binding, operations }, { endpoint, fetch }));
    for (const key of Object.keys(operations)) expect(await client[key](key)).toBe(key);
  });

  it("calls the address of the WSDL by default", async () => {
    const { fetch } = mock();
    await createClient({ ...binding, address: endpoint }, { fetch }).reserve(order);
    expect(fetch.mock.lastCall[0]).toBe(endpoint);
  });

  it.each([
    [{}, 'the option "endpoint", since the WSDL gives "Shop" none'],
    [{ endpoint: "file:///shop" }, "expected an https: or http: URL"],
    [endpoint, "expected options"],
    [{ endpoint, timeout: "5s" }, 'the option "timeout"'],
    [{ endpoint, use: [{}] }, "an array of middleware"],
    [{ endpoint, headers: { Cookie: "a" } }, 'HTTP headers go in "httpHeaders"'],
    [{ endpoint, response: { unknown: "drop" } }, '"error", "skip" or "keep"'],
  ])("refuses the options %j", (options, message) => {
    expect(() => createClient(binding, options)).toThrow(message);
  });
});
