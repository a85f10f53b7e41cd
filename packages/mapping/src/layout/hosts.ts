import type { SchemaDocument } from "@xsdbind/frontend";
import { isPruned, type LayoutOptions } from "./options.js";

/**
 * For each schema, the one whose modules hold its code. That is itself, but pruning leaves little of each, so
 * then those that the user did not name join the first of their namespace. Names are unique only within one.
 * The documents in a WSDL that share a namespace always share their modules.
 */
export function chooseHosts(
  documents: readonly SchemaDocument[],
  options: LayoutOptions,
): Map<SchemaDocument, SchemaDocument> {
  const firsts = new Map(documents.toReversed().map((each) => [each.targetNamespace, each]));
  const hostOf = (document: SchemaDocument): SchemaDocument | undefined => {
    const { path, targetNamespace, isRoot, wsdl } = document;
    if (isPruned(options) && !isRoot) return firsts.get(targetNamespace);
    return wsdl && documents.find((each) => each.path === path && each.targetNamespace === targetNamespace);
  };
  return new Map(documents.map((each) => [each, hostOf(each) ?? each]));
}
