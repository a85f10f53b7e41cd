import type { SchemaDocument } from "@xsdbind/frontend";
import type { Context } from "../context.js";
import type { Binding, BindingModel, Forward, ModuleBinding } from "../model/model.js";
import { ROOT_EXPORTS } from "../names/reserved.js";
import { namedNamespacesOf } from "../names/root-elements.js";
import { entryOf, groupBy } from "../tables.js";
import { INDEX_MODULE, pathGroups, SET_MODULE, SOAP_MODULE } from "./module-paths.js";
import { BINDING_STAGE, schemaModules } from "./schema-modules.js";

const MOST_LISTED = 40;

/** A binding, and the schema that it comes from. */
export interface Sourced {
  readonly document: SchemaDocument;
  readonly binding: Binding;
  /** It is made from a WSDL's message, and gives way to what the schemas define. */
  readonly isSynthetic: boolean;
}

/** Sorts bindings into their modules, and adds those that only pass names on. */
export function layOutModules(
  context: Context,
  sourced: readonly Sourced[],
  shared: readonly Binding[],
  services: readonly Binding[],
): BindingModel {
  const { schemaSet } = context;
  const byDocument = groupBy(sourced, ({ document }) => entryOf(context.hosts, document));
  const documents = schemaSet.documents.filter((document) => document.isRoot || byDocument.has(document));
  const ofSchemas = schemaModules(
    context,
    new Map(documents.map((each) => [each, (byDocument.get(each) ?? []).map(({ binding }) => binding)])),
  );
  const staged =
    context.customs.classes.size > 0 ? ofSchemas.toSorted((a, b) => a.stage - b.stage) : ofSchemas;
  const groupOf = ({ document }: Pick<Sourced, "document">): string =>
    entryOf(context.groups, document.targetNamespace);
  const groupPaths = pathGroups(ofSchemas.map(groupOf));
  const groups = [...groupBy(staged, groupOf)].map(([group, members]): ModuleBinding => {
    const namespaces = [...new Set(members.map(({ document }) => document.targetNamespace))].join(" and ");
    return {
      path: entryOf(groupPaths, group),
      description:
        namespaces === "" ? "Everything in no namespace." : `Everything in the namespace ${namespaces}`,
      bindings: [],
      forwards: members.map(({ main }) => ({ kind: "all", module: main.path })),
    };
  });
  const losers = losersOf(context, sourced);
  // The user's module may import its base classes from `index`, so they must be there before it is reached.
  const early = context.customs.classes.size > 0 ? staged.filter(({ stage }) => stage !== BINDING_STAGE) : [];
  const forwards: Forward[] = [
    ...early.map(({ main }): Forward => ({ kind: "load", module: main.path })),
    ...[...groupBy(sourced, groupOf)].flatMap(([group, members]): Forward[] =>
      members.some((each) => losers.has(each))
        ? members.filter((each) => !losers.has(each)).map(({ binding }) => forwardOf(binding))
        : [{ kind: "all", module: entryOf(groupPaths, group) }],
    ),
    ...shared
      .filter(
        ({ symbol }) =>
          symbol === context.symbols.anyRootJson || ROOT_EXPORTS.some((name) => name === symbol.name),
      )
      .map(forwardOf),
    ...services.map(forwardOf),
    ...[...new Set(ofSchemas.map(groupOf))].map((name): Forward => ({
      kind: "namespace",
      module: entryOf(groupPaths, name),
      name,
    })),
  ];
  const modules = [
    ...ofSchemas.flatMap(({ main, parts }) => [main, ...parts]),
    {
      path: SET_MODULE,
      description: "What belongs to the schema set as a whole.",
      bindings: shared,
      forwards: [],
    },
    ...(services.length > 0
      ? [{ path: SOAP_MODULE, description: "The SOAP bindings.", bindings: services, forwards: [] }]
      : []),
    ...groups,
    { path: INDEX_MODULE, description: describeIndex(context, losers), bindings: [], forwards },
  ];
  // TypeScript follows imports by recursion, and from type to type the chain would be thousands long.
  const typeSources = ofSchemas.flatMap((each) =>
    context.optionsFor(each.document).filePerType && each.stage !== BINDING_STAGE
      ? each.parts.map(({ path }) => [path, entryOf(groupPaths, groupOf(each))] as const)
      : [],
  );
  return { modules, typeSources: new Map(typeSources) };
}

/** In a clash, a named schema wins over others in its namespace, and those over the rest. Synthetic and opt-in names come after all. */
function losersOf({ schemaSet }: Context, sourced: readonly Sourced[]): Set<Sourced> {
  const named = namedNamespacesOf(schemaSet);
  const standing = ({ document, binding, isSynthetic }: Sourced): number =>
    Number(document.isRoot) +
    Number(named.has(document.targetNamespace)) -
    ("isOptIn" in binding && binding.isOptIn ? 6 : 0) -
    (isSynthetic ? 3 : 0);
  const losers = new Set<Sourced>();
  for (const namesakes of groupBy(sourced, ({ binding }) => binding.symbol.name).values()) {
    if (namesakes.length === 1) continue;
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
