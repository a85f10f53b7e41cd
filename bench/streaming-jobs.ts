// Runs one job of streaming.ts and prints its measurement as JSON. Usage: streaming-jobs.ts JOB FILE
import { createReadStream, statSync } from "node:fs";
import { createDocument, parse, readRecords, serialize, wire, writeRecords } from "xsdbind/runtime";
import * as pskel from "./generated/parser/index-pskel.js";
import { type Order, ordersElement } from "./generated/tree/index.js";
import { makeOrders } from "./make-orders.js";

export type JobName = keyof typeof jobs;

export interface Measurement {
  /** Megabytes a second. */
  readonly rate: number;
  /** Megabytes, after a full collection. */
  readonly liveHeap: number;
  readonly kept: number;
}

/** Small, which favours the whole-document jobs: with a large tree they spend most of their time on the heap. */
const WHOLE_MEGABYTES = 1;
const WHOLE_RUNS = 61;

const [job, file = ""] = process.argv.slice(2);
const { size } = statSync(file);
const kept: string[] = [];

/** Every fiftieth order leaves a string behind. Were it a view of its chunk, most chunks would stay alive. */
function sample(id: number, description = ""): void {
  if (id % 50 === 0) kept.push(description);
}

class LineParser extends pskel.LinePskel<string> {
  private text = "";

  override description(value: string): void {
    this.text = value;
  }

  override post(): string {
    return this.text;
  }
}

class OrderParser extends pskel.OrderPskel<void> {
  private number = 0;
  private firstLine: string | undefined = undefined;

  override id(value: number): void {
    this.number = value;
  }

  override line(description: string): void {
    this.firstLine ??= description;
  }

  override post(): void {
    sample(this.number, this.firstLine);
    this.firstLine = undefined;
  }
}

function documentOf(megabytes: number): Buffer {
  return Buffer.from([...makeOrders(megabytes)].join(""));
}

/** `work` returns how many bytes it has handled. */
async function rateOf(work: () => number | Promise<number>): Promise<number> {
  const start = performance.now();
  return (await work()) / 1e3 / (performance.now() - start);
}

async function medianRateOf(work: () => number): Promise<number> {
  const rates: number[] = [];
  while (rates.length < WHOLE_RUNS) rates.push(await rateOf(work));
  return rates.sort((a, b) => a - b)[WHOLE_RUNS >> 1] ?? NaN;
}

const jobs = {
  parse(): Promise<number> {
    const bytes = documentOf(WHOLE_MEGABYTES);
    return medianRateOf(() => (parse(ordersElement, bytes), bytes.length));
  },

  readRecords(): Promise<number> {
    return rateOf(async () => {
      for await (const order of readRecords(ordersElement, "order", createReadStream(file)))
        sample(order.id, order.line[0]?.description);
      return size;
    });
  },

  skeleton(): Promise<number> {
    const [line, order, book] = [new LineParser(), new OrderParser(), new pskel.OrderBookPskel()];
    wire(line, { price: new pskel.MoneyPskel() });
    wire(order, { shipTo: new pskel.AddressPskel(), line });
    wire(book, { order });
    return rateOf(async () => {
      await createDocument(pskel.ordersElement, book).read(createReadStream(file));
      return size;
    });
  },

  serialize(): Promise<number> {
    const book = parse(ordersElement, documentOf(WHOLE_MEGABYTES));
    return medianRateOf(() => Buffer.byteLength(serialize(ordersElement, book)));
  },

  writeRecords(): Promise<number> {
    const book = parse(ordersElement, documentOf(WHOLE_MEGABYTES));
    let written = 0;
    function* orders(): Generator<Order> {
      for (;;) {
        if (written >= size) return;
        yield* book.order;
      }
    }
    return rateOf(async () => {
      for await (const chunk of writeRecords(ordersElement, "order", {}, orders()))
        written += Buffer.byteLength(chunk);
      return written;
    });
  },

  copy(): Promise<number> {
    async function* orders(): AsyncGenerator<Order> {
      for await (const order of readRecords(ordersElement, "order", createReadStream(file))) {
        sample(order.id, order.line[0]?.description);
        yield order;
      }
    }
    return rateOf(async () => {
      let written = 0;
      for await (const chunk of writeRecords(ordersElement, "order", {}, orders()))
        written += Buffer.byteLength(chunk);
      return written;
    });
  },
};

const rate = await jobs[job as JobName]();
globalThis.gc?.();
const liveHeap = process.memoryUsage().heapUsed / 1e6;
console.log(JSON.stringify({ rate, liveHeap, kept: kept.length } satisfies Measurement));
