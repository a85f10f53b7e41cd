import type { SchemaDocument } from "@xsdbind/frontend";
import type { Context } from "../context.js";
import type { Binding, Forward, ModuleBinding } from "../model.js";
import { entryOf, groupBy } from "../names/allocate.js";
import { namedNamespacesOf, ROOT_EXPORTS } from "../names/namespace-groups.js";
import { bindingModuleOf, GROUP_FOLDER, INDEX_MODULE, safeFileName, SET_MODULE } from "./module-paths.js";

const MOST_LISTED = 40;

/** A binding, and the schema that it comes from. */
export interface Sourced {
  readonly document: SchemaDocument;
  readonly binding: Binding;
}

/** Sorts bindings into their modules, and adds those that only pass names on. */
export function layOutModules(
  context: Context,
  sourced: readonly Sourced[],
  shared: readonly Binding[],
): ModuleBinding[] {
  const byDocument = groupBy(sourced, ({ document }) => document);
  const documents = context.schemaSet.documents.filter(
    (document) => document.isRoot || byDocument.has(document),
  );
  const namespaces = groupBy(documents, ({ targetNamespace }) => targetNamespace);
  const groupModuleOf = (namespace: string): string =>
    `${GROUP_FOLDER}/${safeFileName(entryOf(context.groups, namespace))}`;
  const groups = [...namespaces].map(([namespace, members]): ModuleBinding => {
    const paths = members.map((document) => entryOf(context.paths, document));
    return {
      path: groupModuleOf(namespace),
      description:
        namespace === "" ? "Everything in no namespace." : `Everything in the namespace ${namespace}`,
      bindings: [],
      forwards: paths
        .flatMap((path) => [path, bindingModuleOf(path)])
        .map((module) => ({ kind: "all", module })),
    };
  });
  const losers = losersOf(context, sourced);
  const forwards: Forward[] = [
    ...[...groupBy(sourced, ({ document }) => document.targetNamespace)].flatMap(
      ([namespace, members]): Forward[] =>
        members.some((each) => losers.has(each))
          ? members.filter((each) => !losers.has(each)).map(({ binding }) => forwardOf(binding))
          : [{ kind: "all", module: groupModuleOf(namespace) }],
    ),
    ...shared.filter(({ symbol }) => ROOT_EXPORTS.some((name) => name === symbol.name)).map(forwardOf),
    ...[...namespaces.keys()].map((namespace): Forward => ({
      kind: "namespace",
      module: groupModuleOf(namespace),
      name: entryOf(context.groups, namespace),
    })),
  ];
  return [
    ...documents.flatMap((document) =>
      modulesOf(document, entryOf(context.paths, document), byDocument.get(document) ?? []),
    ),
    {
      path: SET_MODULE,
      description: "What belongs to the schema set as a whole.",
      bindings: shared,
      forwards: [],
    },
    ...groups,
    {
      path: INDEX_MODULE,
      description: describeIndex(context, losers),
      bindings: [],
      forwards,
    },
  ];
}

function modulesOf(document: SchemaDocument, home: string, sourced: readonly Sourced[]): ModuleBinding[] {
  const file = document.path.slice(document.path.lastIndexOf("/") + 1);
  const byModule = groupBy(
    sourced.map(({ binding }) => binding),
    ({ symbol }) => symbol.module,
  );
  const binding = bindingModuleOf(home);
  const parts = [...byModule.keys()].filter((path) => path !== home && path !== binding);
  const module = (path: string, description: string, forwards: readonly Forward[] = []): ModuleBinding => ({
    path,
    description,
    bindings: byModule.get(path) ?? [],
    forwards,
  });
  return [
    module(
      home,
      `The classes and types of ${file}.`,
      parts.map((part) => ({ kind: "all", module: part })),
    ),
    ...parts.map((part) => module(part, `Some of the classes and types of ${file}.`)),
    module(binding, `The descriptors and root functions of ${file}.`),
  ];
}

/** In a clash, a named schema wins over others in its namespace, and those over the rest. */
function losersOf({ schemaSet }: Context, sourced: readonly Sourced[]): Set<Sourced> {
  const named = namedNamespacesOf(schemaSet);
  const standing = ({ document }: Sourced): number =>
    Number(document.isRoot) + Number(named.has(document.targetNamespace));
  const losers = new Set<Sourced>();
  for (const namesakes of groupBy(sourced, ({ binding }) => binding.symbol.name).values()) {
    for (const each of namesakes) {
      if (namesakes.some((other) => other !== each && standing(other) >= standing(each))) losers.add(each);
    }
  }
  return losers;
}

/** Tells a reader who misses a name where it is. */
function describeIndex({ groups }: Context, losers: ReadonlySet<Sourced>): string {
  const summary = "Every name that is unambiguous, and each namespace as a group.";
  const missing = [...losers]
    .filter(({ binding }) => ["class", "enumeration", "parser"].includes(binding.kind))
    .map(({ document, binding }) => `${groups.get(document.targetNamespace)}.${binding.symbol.name}`);
  if (missing.length === 0) return summary;
  const shown = missing.slice(0, MOST_LISTED).join(", ") + (missing.length > MOST_LISTED ? " and more" : "");
  return `${summary}\nNames that clash, and those made from them, are in their groups: ${shown}.`;
}

function forwardOf({ symbol, kind }: Binding): Forward {
  return { kind: "named", symbol, typeOnly: kind === "alias" || kind === "interface" };
}
