import assert from "node:assert/strict";
import { DOMParser } from "@xmldom/xmldom";
import { loadBinding } from "../bindings.js";
import { isolated } from "../processes.js";
import { countElements } from "../readers.js";
import { retainedMegabytes } from "../retained.js";
import type { Context, Result } from "../section.js";
import { largeMegabytes, ORDERS, ordersText } from "../vocabulary.js";

export async function modelMegabytes(context: Context, megabytes: number): Promise<number> {
  const binding = await loadBinding(context, ORDERS);
  // The first call compiles the schema, which is no part of a model.
  binding.parse(ordersText(0.01));
  return retainedMegabytes(
    () => binding.parse(ordersText(megabytes)),
    (model) => assert.equal(countElements(binding.serialize(model)), countElements(ordersText(megabytes))),
  );
}

export function memory(context: Context): Result {
  const megabytes = largeMegabytes(context);
  const model = isolated(import.meta.url, modelMegabytes, context, megabytes);
  const dom = retainedMegabytes(
    () => new DOMParser().parseFromString(ordersText(megabytes), "text/xml"),
    (document) =>
      assert.equal(document.getElementsByTagName("*").length, countElements(ordersText(megabytes))),
  );
  return {
    table: [
      ["Result", "MB retained"],
      ["xsdbind's model", model],
      ["xmldom's DOM", dom],
    ],
    targets: [{ label: "Memory over xmldom", value: model / dom, atMost: 1 / 3 }],
  };
}
