// An uncaught exception or an unhandled rejection fails the whole run, which is what most of these would cause.
import { createReadStream } from "node:fs";
import { Agent, createServer, request } from "node:http";
import { PassThrough, Readable } from "node:stream";
import { setTimeout as pause } from "node:timers/promises";
import { describe, expect, it, onTestFinished } from "vitest";
import { parseAsync, readRecords, writeRecords, XsdError } from "xsdbind/runtime";
import { ordersElement } from "./fixtures/orders/index.js";

const BROKEN = '<orders xmlns="urn:example:orders"></wrong>';
const drain = async (items) => {
  for await (const item of items) void item;
};

describe("a fault in a request body", () => {
  it.each([
    ["parseAsync", (body) => parseAsync(ordersElement, body)],
    ["readRecords", (body) => drain(readRecords(ordersElement, "order", body))],
    ["an abort", (body) => parseAsync(ordersElement, body, { signal: AbortSignal.abort() })],
  ])("leaves the connection open for the answer and the next request: %s", async (_, read) => {
    const ports = new Set();
    const server = createServer((incoming, response) =>
      read(incoming).catch(() => {
        ports.add(incoming.socket.remotePort);
        response.writeHead(400).end();
      }),
    );
    await new Promise((ready) => server.listen(0, "127.0.0.1", ready));
    const agent = new Agent({ keepAlive: true, maxSockets: 1 });
    onTestFinished(() => void server.close().closeAllConnections());
    const post = () =>
      new Promise((resolve, reject) =>
        request({ host: "127.0.0.1", port: server.address().port, method: "POST", agent }, (response) =>
          resolve(response.resume().statusCode),
        )
          .on("error", reject)
          .end(BROKEN + " ".repeat(2_000_000)),
      );
    expect(await Promise.all([post(), post()])).toEqual([400, 400]);
    expect(ports.size).toBe(1);
  });
});

describe("ending early", () => {
  const endings = {
    "an abort": (source) => parseAsync(ordersElement, source, { signal: AbortSignal.abort() }),
    "a wrong option": (source) => parseAsync(ordersElement, source, { unknown: "strict" }),
    "a wrong path": async (source) => readRecords(ordersElement, "nothing", source),
    "a return before the first read": (source) =>
      readRecords(ordersElement, "order", source)[Symbol.asyncIterator]().return(),
    "a wrong header": (source) => drain(writeRecords(ordersElement, "order", 5, source)),
  };

  it.each(Object.entries(endings))("by %s closes a source that fails afterwards", async (_, end) => {
    const source = createReadStream("no such file");
    await end(source).catch(() => {});
    await new Promise((closed) => (source.closed ? closed() : source.on("close", closed)));
    expect(source.destroyed).toBe(true);
  });

  it("reports a source that failed before the first read", async () => {
    const records = readRecords(ordersElement, "order", createReadStream("no such file"));
    await pause(20);
    await expect(drain(records)).rejects.toThrow("ENOENT");
  });

  it("outlives an error event after the fault", async () => {
    const source = new PassThrough();
    source.write(BROKEN);
    await expect(parseAsync(ordersElement, source)).rejects.toThrow(XsdError);
    source.emit("error", new Error("late"));
  });

  it.each([1, 2, 50])(
    "cancels a web stream made from a Node stream that has %i more chunks",
    async (count) => {
      const source = Readable.from(
        [BROKEN, ...Array(count).fill(" ".repeat(20_000))].map((text) => Buffer.from(text)),
        { objectMode: false },
      );
      await expect(parseAsync(ordersElement, Readable.toWeb(source))).rejects.toThrow(XsdError);
      await pause(5);
      const unread = new PassThrough().end(BROKEN);
      await expect(
        parseAsync(ordersElement, Readable.toWeb(unread), { signal: AbortSignal.abort() }),
      ).rejects.toThrow("abort");
      await pause(5);
    },
  );
});
