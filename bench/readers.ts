import assert from "node:assert/strict";
import { XMLParser } from "fast-xml-parser";
import type { XsdValidator } from "libxml2-wasm";
import { SaxesParser } from "saxes";
import { parse as parseWithTxml } from "txml/txml";
import type { Binding } from "./bindings.js";
import { readWithLibxml2 } from "./libxml2.js";
import type { Target } from "./section.js";

/** The peers that xsdbind is to be ahead of. txml checks and converts nothing, so it is only measured. */
export const RIVALS = ["libxml2-wasm", "fast-xml-parser"] as const;
const TREE_PEERS = ["libxml2-wasm", "txml", "fast-xml-parser"] as const;
export const READERS = ["xsdbind", "saxes", ...TREE_PEERS] as const;
export type Reader = (typeof READERS)[number];

export function countElements(text: string): number {
  // Without saxes, since a pass with handlers would change how V8 compiles the timed one.
  const markup = text.replace(/<!--.*?-->|<!\[CDATA\[.*?]]>|<\?.*?\?>/gs, "");
  return markup.match(/<[^!/]/g)?.length ?? 0;
}

function sum(values: readonly number[]): number {
  return values.reduce((total, value) => total + value, 0);
}

function countTxmlNodes(nodes: ReturnType<typeof parseWithTxml>): number {
  return sum(
    nodes.map((node) =>
      typeof node === "string" ? 0 : Number(!node.tagName.startsWith("?")) + countTxmlNodes(node.children),
    ),
  );
}

function countProperties(value: unknown): number {
  if (typeof value !== "object" || value === null) return 0;
  const children = Object.entries(value).flatMap(([key, child]) => (/^[@#?]/.test(key) ? [] : child));
  return children.length + sum(children.map(countProperties));
}

/** A job for each reader that reads all of `texts`, once each has shown that it finds every element. */
export function checkedReaders(
  binding: Binding,
  validator: XsdValidator | undefined,
  texts: readonly string[],
): Record<Reader, () => void> {
  const objectParser = new XMLParser({ ignoreAttributes: false });
  // By default txml treats HTML's void elements as empty.
  const txml = (text: string): ReturnType<typeof parseWithTxml> =>
    parseWithTxml(text, { selfClosingTags: [] });
  // Throws at a fault, and has no other result to check.
  const saxes = (text: string): unknown => new SaxesParser({ xmlns: true }).write(text).close();
  for (const text of texts) {
    saxes(text);
    const counts = {
      xsdbind: countElements(binding.serialize(binding.parse(text))),
      "libxml2-wasm": readWithLibxml2(Buffer.from(text), validator, (tree) => tree.eval("count(//*)")),
      txml: countTxmlNodes(txml(text)),
      "fast-xml-parser": countProperties(objectParser.parse(text)),
    };
    const expected = countElements(text);
    for (const [reader, count] of Object.entries(counts))
      assert.equal(count, expected, `${reader} found ${count} elements, expected ${expected}`);
  }
  const buffers = texts.map((text) => Buffer.from(text));
  return {
    xsdbind: () => texts.forEach((text) => binding.parse(text)),
    saxes: () => texts.forEach(saxes),
    "libxml2-wasm": () => buffers.forEach((bytes) => readWithLibxml2(bytes, validator)),
    txml: () => texts.forEach(txml),
    "fast-xml-parser": () => texts.forEach((text) => objectParser.parse(text)),
  };
}

/** xsdbind's time over that of the fastest tree-building peer. */
export function againstFastestPeer(times: Record<Reader, number>): number {
  return times.xsdbind / Math.min(...TREE_PEERS.map((peer) => times[peer]));
}

/** The target of being ahead, for each rival. */
export function aheadOfPeers(times: Record<Reader, number>): Target[] {
  return RIVALS.map((peer) => ({
    label: `Time over ${peer}`,
    value: times.xsdbind / times[peer],
    atMost: 1,
  }));
}
