import assert from "node:assert/strict";
import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { createClientAsync } from "soap";
import { bindingPath } from "../bindings.js";
import type { Context, Result } from "../section.js";
import { interleaveAsync } from "../timing.js";
import { ORDERS, ordersText } from "../vocabulary.js";

const WSDL = fileURLToPath(new URL("../orders.wsdl", import.meta.url));

export async function soap(context: Context): Promise<Result> {
  const book = ordersText(context.quick ? 0.1 : 5).replace(/^<\?xml.*?\?>/, "");
  const envelope = Buffer.from(
    `<e:Envelope xmlns:e="http://schemas.xmlsoap.org/soap/envelope/"><e:Body>${book}</e:Body></e:Envelope>`,
  );
  const server = createServer((_request, response) =>
    response.writeHead(200, { "Content-Type": "text/xml; charset=utf-8" }).end(envelope),
  );
  // Both sides share a thread, so the server must not time out a connection that waits for its turn.
  server.keepAliveTimeout = 0;
  await once(server.listen(0, "127.0.0.1"), "listening");
  try {
    const endpoint = `http://127.0.0.1:${(server.address() as AddressInfo).port}/`;
    const clients = await clientsOf(context, endpoint);
    for (const [name, call] of Object.entries(clients))
      assert.equal((await call()).order.length, book.match(/<order /g)?.length, `${name} lost orders`);
    const transfer = async (): Promise<unknown> => (await fetch(endpoint, { method: "POST" })).arrayBuffer();
    const times = await interleaveAsync(context, { ...clients, "fetch alone": transfer }, 15);
    return {
      table: [["Client", "ms a call"], ...Object.entries(times)],
      targets: [{ label: "Time over soap", value: times.xsdbind / times.soap, atMost: 1 / 3 }],
    };
  } finally {
    server.close().closeAllConnections();
  }
}

type Clients = Record<"xsdbind" | "xsdbind, with facets" | "soap", () => Promise<{ order: unknown[] }>>;

async function clientsOf(context: Context, endpoint: string): Promise<Clients> {
  const index = bindingPath(context, { ...ORDERS, name: "orders-service", roots: [WSDL] });
  const { ordersBinding } = await import(pathToFileURL(index).href);
  const { createClient } = await import(pathToFileURL(join(context.root, "dist/soap.js")).href);
  const peer = await createClientAsync(WSDL, { endpoint });
  return {
    xsdbind: createClient(ordersBinding, { endpoint }).listOrders,
    "xsdbind, with facets": createClient(ordersBinding, { endpoint, response: { validate: true } })
      .listOrders,
    soap: async () => (await peer["listOrdersAsync"]({}, { proxy: false }))[0],
  };
}
