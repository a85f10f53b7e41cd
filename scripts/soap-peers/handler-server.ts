import { once } from "node:events";
import { createServer, type Server } from "node:http";
import type { AddressInfo } from "node:net";
import { buffer } from "node:stream/consumers";

export interface Route {
  readonly wsdl: string;
  readonly handle: (request: Request) => Promise<Response>;
}

/** Gives the loopback port. */
export async function listen(server: Server): Promise<number> {
  await once(server.listen(0, "127.0.0.1"), "listening");
  return (server.address() as AddressInfo).port;
}

/** Serves handlers by their paths, and for a GET their WSDLs, with this server's address. Gives its port. */
export async function serveHandlers(routes: ReadonlyMap<string, Route>): Promise<number> {
  const server = createServer(async (incoming, outgoing) => {
    const url = new URL(incoming.url!, `http://127.0.0.1:${port}`);
    const route = routes.get(url.pathname);
    if (!route) return outgoing.writeHead(404).end();
    if (incoming.method === "GET") return outgoing.end(route.wsdl.replaceAll(/127\.0\.0\.1:\d+/g, url.host));
    const headers = Object.entries(incoming.headers).map(([name, value]): [string, string] => [
      name,
      `${value}`,
    ]);
    const response = await route.handle(
      new Request(url, { method: "POST", headers, body: await buffer(incoming) }),
    );
    const body = new Uint8Array(await response.arrayBuffer());
    return outgoing.writeHead(response.status, Object.fromEntries(response.headers)).end(body);
  });
  const port = await listen(server);
  return port;
}
