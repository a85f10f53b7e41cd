import type { SchemaDocument } from "@xsdbind/frontend";
import type { LayoutOptions } from "./options.js";

/**
 * For each schema, the one whose modules hold its code. That is itself, but pruning leaves little of each, so
 * then those that the user did not name join the first of their namespace. Names are unique only within one.
 */
export function chooseHosts(
  documents: readonly SchemaDocument[],
  { prune }: LayoutOptions,
): Map<SchemaDocument, SchemaDocument> {
  const firsts = new Map(documents.toReversed().map((each) => [each.targetNamespace, each]));
  return new Map(
    documents.map((each) => [
      each,
      prune && !each.isRoot ? (firsts.get(each.targetNamespace) ?? each) : each,
    ]),
  );
}
