// Installs the package into empty projects outside the checkout, from a tarball and from a git URL, and in each
// generates code, compiles it and runs it. The git URL gives the last commit, not the working tree.
import { spawnSync } from "node:child_process";
import { copyFileSync, mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";

const root = fileURLToPath(new URL("..", import.meta.url));

const program = `
import { XsdError } from "xsdbind/runtime";
import { Line, Money, parseOrders, serializeOrders } from "./orders/index.js";

const book = parseOrders(\`<orders xmlns="urn:example:orders"><order id="1" status="open">
  <placed>2024-05-01T10:00:00Z</placed><pickupPoint>north</pickupPoint>
  <line sku="ABX-00002"><description>bulb</description><quantity>1</quantity><price currency="EUR">2.50</price></line>
</order></orders>\`);
const price = new Money({ value: "12.90", currency: "EUR" });
book.order[0]?.line.push(new Line({ sku: "ABX-00001", description: "lamp", quantity: 2, price }));
const prices = parseOrders(serializeOrders(book)).order[0]?.line.map((line) => line.price.value.toString());

function refusesWithXsdError(): boolean {
  try {
    parseOrders("<wrong/>");
    return false;
  } catch (error) {
    return error instanceof XsdError;
  }
}
export const outcome = { prices, refusesWithXsdError: refusesWithXsdError() };
`;

const driver = `
import assert from "node:assert/strict";
import { generate } from "xsdbind";
import { run } from "xsdbind/cli";
import { outcome } from "./lib/main.js";

assert.deepEqual(outcome, { prices: ["2.50", "12.90"], refusesWithXsdError: true });
const { files } = await generate({ schemas: ["orders.xsd"] });
assert.ok(files.some((file) => file.path === "index.ts"));
assert.equal(await run(["tree", "--target", "js", "--output-dir", "plain", "orders.xsd"]), 0);
const { parseOrders } = await import("./plain/index.js");
assert.deepEqual(parseOrders('<orders xmlns="urn:example:orders"/>').order, []);
`;

// With no ambient types and with libraries checked, the declarations must stand on the language alone.
const compilerOptions = {
  strict: true,
  module: "nodenext",
  target: "es2022",
  lib: ["es2022"],
  types: [],
  skipLibCheck: false,
  rootDir: "src",
  outDir: "lib",
};

function runIn(cwd: string, command: string, ...args: string[]): void {
  const { status, error, stdout, stderr } = spawnSync(command, args, { cwd, encoding: "utf8" });
  if (status !== 0) throw new Error(`${[command, ...args].join(" ")} failed:\n${error ?? stdout + stderr}`);
}

function checkInstall(project: string, source: string): void {
  mkdirSync(join(project, "src"), { recursive: true });
  writeFileSync(join(project, "package.json"), JSON.stringify({ private: true, type: "module" }));
  writeFileSync(join(project, "tsconfig.json"), JSON.stringify({ compilerOptions, include: ["src"] }));
  writeFileSync(join(project, "src/main.ts"), program);
  writeFileSync(
    join(project, "src/entries.ts"),
    'export type * from "xsdbind";\nexport type * from "xsdbind/cli";\n',
  );
  writeFileSync(join(project, "driver.js"), driver);
  copyFileSync(join(root, "test-schemas/orders/orders.xsd"), join(project, "orders.xsd"));
  runIn(project, "npm", "install", "--no-audit", "--no-fund", source);
  runIn(project, "npx", "--no", "--", "xsdbind", "tree", "--output-dir", "src/orders", "orders.xsd");
  runIn(project, process.execPath, join(root, "node_modules/typescript/bin/tsc"));
  runIn(project, process.execPath, "driver.js");
}

const scratch = mkdtempSync(join(tmpdir(), "xsdbind-install-"));
try {
  runIn(root, "npm", "pack", "--pack-destination", scratch);
  const [tarball = ""] = readdirSync(scratch);
  const sources = { tarball: join(scratch, tarball), git: `git+${pathToFileURL(root).href}` };
  for (const [name, source] of Object.entries(sources)) {
    checkInstall(join(scratch, name), source);
    console.log(`Installed from ${name}: the generated code compiles and runs.`);
  }
} catch (error) {
  console.error(error instanceof Error ? error.message : error);
  process.exitCode = 1;
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
