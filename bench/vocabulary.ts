import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { makeOrders } from "./make-orders.js";
import type { Context } from "./section.js";

/** As in a `case.json`, but with absolute paths. */
export interface Vocabulary {
  readonly name: string;
  readonly roots: readonly string[];
  readonly locationMap: Readonly<Record<string, string>>;
  readonly samples: readonly string[];
  /** More options for the compiler. */
  readonly flags?: readonly string[];
}

export const ORDERS: Vocabulary = {
  name: "orders",
  roots: [fileURLToPath(new URL("orders.xsd", import.meta.url))],
  locationMap: {},
  samples: [],
};

export function ordersText(megabytes: number, prefix = ""): string {
  // Through bytes, so that the string is flat, like one read from a file.
  return Buffer.from([...makeOrders(megabytes, 1, prefix)].join("")).toString();
}

export function largeMegabytes({ quick }: Context): number {
  return quick ? 0.5 : 10;
}

export function vocabularyNames({ corpus }: Context): string[] {
  return readdirSync(corpus).filter((name) => existsSync(join(corpus, name, "case.json")));
}

export function readVocabulary({ corpus }: Context, name: string): Vocabulary {
  const at = (file: string): string => join(corpus, name, file);
  const { roots, locationMap, samples }: Vocabulary = JSON.parse(readFileSync(at("case.json"), "utf8"));
  return {
    name,
    roots: roots.map(at),
    locationMap: Object.fromEntries(Object.entries(locationMap).map(([from, file]) => [from, at(file)])),
    samples: samples.map(at),
  };
}

export function schemaFiles({ corpus }: Context, { name }: Vocabulary): string[] {
  const folder = join(corpus, name);
  return readdirSync(folder, { recursive: true, encoding: "utf8" })
    .filter((file) => file.endsWith(".xsd"))
    .map((file) => join(folder, file));
}

/** Decodes a sample and drops its declaration, since some peers know one encoding only. */
export function readSample(file: string): string {
  const bytes = readFileSync(file);
  const declared = /^<\?xml[^>]*encoding=["']([^"']+)/.exec(bytes.toString("latin1", 0, 200))?.[1];
  const encoding = bytes[0] === 0xff ? "utf-16le" : bytes[0] === 0xfe ? "utf-16be" : declared;
  return new TextDecoder(encoding).decode(bytes).replace(/^<\?xml\s[^>]*>/, "");
}
