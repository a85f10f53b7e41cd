import { once } from "node:events";
import { createServer, type IncomingMessage } from "node:http";
import type { AddressInfo } from "node:net";
import { parseAsync, XsdError } from "xsdbind/runtime";
import { bookingElement } from "./generated/index.js";

const maxBytes = 65_536;

async function answer(request: IncomingMessage): Promise<[status: number, body: object]> {
  // xsdbind does not bound a document's size. Node reads no more of a body than its Content-Length.
  const length = request.headers["content-length"];
  if (length === undefined) return [411, { error: "expected a Content-Length" }];
  if (Number(length) > maxBytes) return [413, { error: `expected at most ${maxBytes} bytes` }];
  try {
    // Parsing closes its source at a fault, and the connection must outlive that.
    const booking = await parseAsync(bookingElement, request.iterator({ destroyOnReturn: false }));
    return [200, { arrival: booking.arrival, nights: booking.nights }];
  } catch (error) {
    if (!(error instanceof XsdError)) throw error;
    return [422, { issues: error.issues }];
  }
}

const server = createServer((request, response) => {
  answer(request).then(
    ([status, body]) =>
      response.writeHead(status, { "content-type": "application/json" }).end(JSON.stringify(body)),
    () => response.writeHead(500).end(),
  );
});
await once(server.listen(0, "127.0.0.1"), "listening");
const { port } = server.address() as AddressInfo;

for (const body of [
  "<booking><arrival>2025-06-14</arrival><nights>3</nights></booking>",
  "<booking><arrival>14.06.2025</arrival><nights>300</nights></booking>",
  "<booking></bookin>",
]) {
  const response = await fetch(`http://127.0.0.1:${port}/`, { method: "POST", body });
  console.log(response.status, JSON.stringify(await response.json(), undefined, 2));
}
server.close();
