import { once } from "node:events";
import { createServer, type IncomingMessage, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { Readable } from "node:stream";
import { handle } from "./handler.js";

async function serve(incoming: IncomingMessage, outgoing: ServerResponse): Promise<void> {
  const { method = "GET", url, headersDistinct } = incoming;
  const headers = new Headers();
  for (const [name, values] of Object.entries(headersDistinct)) headers.set(name, values!.join(", "));
  const body = method === "POST" ? (Readable.toWeb(incoming) as ReadableStream) : null;
  const init = { method, headers, body, duplex: "half" } as const;
  const response = await handle(new Request(`http://localhost${url}`, init));
  // The rest of a request that is too long stays unread, so its connection cannot serve another.
  outgoing.shouldKeepAlive &&= response.status !== 413;
  outgoing.writeHead(response.status, Object.fromEntries(response.headers));
  outgoing.end(Buffer.from(await response.arrayBuffer()));
}

export const server = createServer((incoming, outgoing) => {
  serve(incoming, outgoing).catch(() => outgoing.destroy());
});
await once(server.listen(0, "127.0.0.1"), "listening");

export const endpoint = `http://127.0.0.1:${(server.address() as AddressInfo).port}/shop`;
