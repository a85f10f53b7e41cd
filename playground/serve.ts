// `npm run playground`: builds the page, saves it and serves it on loopback.
import { mkdirSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { buildPage } from "./build.js";

const page = await buildPage();
mkdirSync(new URL("dist", import.meta.url), { recursive: true });
writeFileSync(new URL("dist/index.html", import.meta.url), page);

const server = createServer((request, response) => {
  if (request.url !== "/") response.writeHead(404).end();
  else response.writeHead(200, { "content-type": "text/html; charset=utf-8" }).end(page);
});
server.on("error", (error) => {
  console.error(`Cannot serve the playground: ${error.message}. Set PORT to choose another port.`);
  process.exitCode = 1;
});
server.listen(Number(process.env["PORT"] ?? 4180), "127.0.0.1", () => {
  const { port } = server.address() as AddressInfo;
  console.log(
    `The playground is at http://127.0.0.1:${port}/ and in playground/dist/index.html. Ctrl+C stops it.`,
  );
});
