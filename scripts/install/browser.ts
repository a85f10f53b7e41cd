import assert from "node:assert/strict";
import { once } from "node:events";
import { readdirSync, readFileSync } from "node:fs";
import { createServer, type Server } from "node:http";
import type { AddressInfo } from "node:net";
import { join } from "node:path";
import { launchChromium } from "../../tests/testing/browser.js";
import { expectedOutcome, runInstalled } from "./project.js";

function serveWithoutEval(site: string): Server {
  const files = new Map(readdirSync(site).map((name) => [`/${name}`, readFileSync(join(site, name))]));
  return createServer(({ url = "" }, response) => {
    response.writeHead(files.has(url) ? 200 : 404, {
      "Content-Type": url.endsWith(".js") ? "text/javascript" : "text/html",
      "Content-Security-Policy": "default-src 'none'; script-src 'self'; img-src data:",
    });
    response.end(files.get(url));
  }).listen(0, "127.0.0.1");
}

async function readReport(url: string): Promise<unknown> {
  const browser = await launchChromium();
  try {
    const page = await browser.newPage();
    const failure = new Promise<never>((_, reject) => page.on("pageerror", reject));
    const report = page.goto(url).then(() => page.locator("output:not(:empty)").innerText());
    return JSON.parse(await Promise.race([report, failure]));
  } finally {
    await browser.close();
  }
}

/** Builds the project with Vite, and runs it in a page and a worker that may not evaluate strings. */
export async function checkBrowser(project: string): Promise<void> {
  await runInstalled(project, "vite", "build", "--outDir", "site", "--assetsDir", ".");
  for (const name of readdirSync(join(project, "site")))
    assert.doesNotMatch(
      readFileSync(join(project, "site", name), "utf8"),
      /forceXMLVersion/,
      `${name} has saxes`,
    );
  const server = serveWithoutEval(join(project, "site"));
  try {
    await once(server, "listening");
    const { port } = server.address() as AddressInfo;
    const expected = { outcome: expectedOutcome, canEvaluate: false };
    const report = await readReport(`http://127.0.0.1:${port}/index.html`);
    assert.deepEqual(report, { page: expected, worker: expected });
  } finally {
    server.close();
  }
}
