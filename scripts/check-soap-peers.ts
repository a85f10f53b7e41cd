// Runs generated clients against spyne's and PHP's servers, and zeep and PHP's client against handlers, all on loopback.
// Usage, from the built project's root: check-soap-peers.ts FOLDER, which has those servers and their checks.
// It needs Debian's python3-spyne, python3-zeep, php-cli and php-soap.
import { spawn } from "node:child_process";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { inspect, isDeepStrictEqual } from "node:util";
import { compileServices, type Service, type ServiceSource } from "./soap-peers/compile-services.js";
import { serveHandlers } from "./soap-peers/handler-server.js";
import { startPeer } from "./soap-peers/peer-server.js";

/** Debian's own interpreter, which sees its packages. */
const PYTHON = "/usr/bin/python3";

// The peers' checks were written for the peers' servers. These are all the lines in which a handler must differ.
const ZEEP_PRINTS = [
  // It is a fault, but not in the words of libxml2.
  "FAIL soap11 invalid request: False is not True",
  "FAIL soap12 invalid request: False is not True",
  "34 passed, 2 failed",
];
/** The code has another prefix. */
const OTHER_PREFIX = '["soap:Client","Division by zero",17] is not ["SOAP-ENV:Client","Division by zero",17]';
const PHP_PRINTS = [
  `FAIL literal fault: ${OTHER_PREFIX}`,
  `FAIL encoded fault: ${OTHER_PREFIX}`,
  // A model is a tree: shared values are read as copies, and none are written.
  "FAIL encoded listBooks href: false is not true",
  "FAIL encoded listBooks identity: false is not true",
  "FAIL encoded shareAuthor: false is not true",
  "20 passed, 5 failed",
];

const [folder = ""] = process.argv.slice(2);
if (folder === "") throw new Error("Usage: check-soap-peers.ts FOLDER");
let failures = 0;

function check(label: string, actual: unknown, expected: unknown): boolean {
  if (isDeepStrictEqual(actual, expected)) return true;
  failures++;
  console.log(`FAIL ${label}: found ${inspect(actual)}, expected ${inspect(expected)}`);
  return false;
}

async function sourceOf(
  fixture: ServiceSource["fixture"],
  origin: string,
  name: string,
): Promise<ServiceSource> {
  const endpoint = `${origin}/${name}`;
  const response = await fetch(`${endpoint}?wsdl`, { redirect: "manual" });
  return { name, fixture, endpoint, wsdl: await response.text() };
}

/** PHP answers in the version that it is asked in. */
function inSoap12(source: ServiceSource): ServiceSource {
  return { ...source, name: `${source.name}12`, wsdl: source.wsdl.replace('wsdl/soap/"', 'wsdl/soap12/"') };
}

async function checkClient({ name, table, endpoint }: Service): Promise<void> {
  const rows = table(endpoint);
  let held = 0;
  for (const [row, call, expected] of rows)
    if (check(`${name} ${row}`, await call().catch((error: unknown) => error), expected)) held++;
  console.log(`The client of ${name}: ${held} of ${rows.length} calls hold.`);
}

async function checkHandlers(
  label: string,
  [command, script]: readonly [string, string],
  options: object,
  prints: string[],
): Promise<void> {
  const routes = services.map(
    ({ name, wsdl, handler }) => [`/${name}`, { wsdl, handle: handler(options) }] as const,
  );
  const port = await serveHandlers(new Map(routes));
  const child = spawn(command, [join(folder, script), `${port}`], { stdio: ["ignore", "pipe", "inherit"] });
  const lines = (await text(child.stdout)).trim().split("\n");
  if (check(label, lines, prints)) console.log(`${label}: as expected.`);
}

const [spyne, php] = await Promise.all([
  startPeer(PYTHON, join(folder, "spyne_server.py"), "/soap11?wsdl"),
  startPeer("sh", join(folder, "php_server.sh"), "/literal?wsdl"),
]);
const shops = await Promise.all(["soap11", "soap12"].map((name) => sourceOf("shop", spyne, name)));
const libraries = await Promise.all(["literal", "encoded"].map((name) => sourceOf("library", php, name)));
const services = await compileServices([...shops, ...libraries, ...libraries.map(inSoap12)]);

for (const service of services) await checkClient(service);
const zeep = [PYTHON, "check_spyne.py"] as const;
await checkHandlers("zeep against the handlers", zeep, {}, ZEEP_PRINTS);
await checkHandlers("zeep against the handlers with MTOM", zeep, { response: { mtom: true } }, ZEEP_PRINTS);
await checkHandlers("PHP against the handlers", ["php", "check_rpc.php"], {}, PHP_PRINTS);
// The servers would keep the process alive.
process.exit(failures === 0 ? 0 : 1);
