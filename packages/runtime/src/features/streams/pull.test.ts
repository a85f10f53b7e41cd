import { Readable } from "node:stream";
import { expect, it, vi } from "vitest";
import { isSource } from "./open-source.js";
import { closeOnError, Puller } from "./pull.js";

it.each([
  ["an array", () => [1, 2]],
  ["a Node stream", () => Readable.from([1, 2])],
  ["a web stream", () => Readable.toWeb(Readable.from([1, 2]))],
])("takes every item of %s", async (_, make) => {
  const source = make();
  expect(isSource(source)).toBe(true);
  const puller = new Puller(source, undefined);
  const steps = [await puller.next(), await puller.next(), await puller.next()];
  expect(steps).toMatchObject([{ value: 1 }, { value: 2 }, { done: true }]);
  await puller.close();
});

it("cancels and unlocks a web stream that is left early, even if cancelling fails", async () => {
  const cancel = vi.fn(() => Promise.reject(new Error("cannot cancel")));
  const stream = new ReadableStream({ cancel });
  await new Puller(stream, undefined).close();
  expect([cancel.mock.calls.length, stream.locked]).toEqual([1, false]);
});

it("gives up a read that never ends when it is aborted", async () => {
  async function* stalled() {
    yield await new Promise(() => {});
  }
  const controller = new AbortController();
  const puller = new Puller(stalled(), controller.signal);
  const read = puller.next();
  controller.abort("enough");
  await expect(read).rejects.toBe("enough");
  await puller.close();
  await expect(puller.next()).rejects.toBe("enough");
});

it("drains the request of a server, where it would destroy another stream", async () => {
  const request = Object.assign(Readable.from([1, 2, 3]), { httpVersion: "1.1", method: "POST" });
  const ended = new Promise((resolve) => request.on("close", resolve));
  await new Puller(request, undefined).close();
  await ended;
  expect(request.readableEnded).toBe(true);
});

it("closes a source if the work before its reading fails", () => {
  const stream = Readable.from([1]);
  expect(() => closeOnError(stream, () => JSON.parse(""))).toThrow(SyntaxError);
  expect(stream.destroyed).toBe(true);
});
