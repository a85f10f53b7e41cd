// Tables of names outlive a call. A server must not grow by what strangers put into them.
import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { expect, test } from "vitest";
import { bind, schema } from "./testing/bind.js";
import { MANY, rootOf, sequence } from "./testing/documents.js";

setFlagsFromString("--expose-gc");
const collectGarbage = runInNewContext("gc");

function liveMegabytes() {
  collectGarbage();
  return process.memoryUsage().heapUsed / 1e6;
}

test("long names, namespaces and indentation are not kept after their documents", async () => {
  const { parseR, serializeR } = await bind(
    schema(rootOf("r", sequence(`<xs:any processContents="skip" ${MANY}/>`))),
  );
  const before = liveMegabytes();
  for (let index = 0; index < 60; index++) {
    const [namespace, indent] = [`urn:${index}`.padEnd(500_000, "x"), "\n".padEnd(500_000)];
    const long = Array.from({ length: 20 }, (_, each) => `<${`n${index}-${each}`.padEnd(9000, "x")}/>`);
    const book = parseR(`<r>${indent}<short${index} xmlns="${namespace}"/>${long.join("")}</r>`, {
      whitespace: "keep",
    });
    expect(parseR(serializeR(book)).any).toHaveLength(21);
  }
  // The documents add up to 70 MB.
  expect(liveMegabytes() - before).toBeLessThan(10);
});
