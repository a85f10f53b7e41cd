import { join } from "node:path";
import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { expect, test } from "vitest";
import { run } from "xsdbind/cli";
import { makeOrders } from "../bench/make-orders.js";
import { repositoryRoot } from "./testing/bind.js";

const MEGABYTES = 24;

test("xsdbind validate holds no more late in a document than early", async () => {
  setFlagsFromString("--expose-gc");
  const collectGarbage = runInNewContext("gc");
  const liveBytes = [];
  async function* stdin() {
    let length = 0;
    for (const piece of makeOrders(MEGABYTES)) {
      yield Buffer.from(piece);
      length += piece.length;
      if (length < (liveBytes.length + 1) * 4e6) continue;
      collectGarbage();
      const { heapUsed, arrayBuffers } = process.memoryUsage();
      liveBytes.push(heapUsed + arrayBuffers);
    }
  }
  let printed = "";
  const output = { write: (text) => void (printed += text) };
  const argv = ["validate", "--schema", join(repositoryRoot, "bench/orders.xsd"), "-"];
  const exitCode = await run(argv, { stdin: stdin(), stdout: output, stderr: output });
  expect([exitCode, printed]).toEqual([0, ""]);
  expect(liveBytes.length).toBeGreaterThanOrEqual(5);
  expect(liveBytes.at(-1) - liveBytes[0]).toBeLessThan(4e6);
});
