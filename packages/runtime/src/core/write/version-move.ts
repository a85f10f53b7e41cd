// A model may be written under another version of its schema. What its document said about namespaces is then stale.
import type { NamespaceDeclaration } from "@xsdbind/xml";
import type { SchemaInfo } from "../descriptors/definitions.js";
import { markedTypeOf } from "../model/instance-type.js";
import type { RoundTrip } from "../model/round-trip.js";
import { isSchemaHint, type NamespaceMove, withoutStaleHints } from "../model/schema-hints.js";

/** The move, if the root was read in another namespace than it is written in. */
export function versionMoveOf(
  root: unknown,
  roundTrip: RoundTrip,
  namespace: string,
  schema: SchemaInfo | undefined,
): NamespaceMove | undefined {
  const known = schema?.prefixes?.map(([, bound]) => bound) ?? [];
  const declared = roundTrip.namespaces ?? [];
  // The root of a document declares its own namespace.
  if (namespace !== "" && declared.some(([, bound]) => bound === namespace)) return undefined;
  const strange = declared.filter(([, bound]) => bound !== "" && !known.includes(bound));
  const ofClass = markedTypeOf(Object(root))?.definition.namespace;
  const hint = roundTrip.attributes?.find((each) => isSchemaHint(each.namespace, each.name));
  const old =
    strange.find(([, bound]) => bound === ofClass || areVersions(bound, namespace))?.[1] ??
    strange.find(([prefix]) => prefix === (roundTrip.prefix ?? ""))?.[1] ??
    (namespace !== "" && hint?.name === "noNamespaceSchemaLocation" ? "" : undefined);
  if (old === undefined) return undefined;
  return (stale) =>
    stale === old
      ? namespace
      : known.includes(stale)
        ? stale
        : (known.find((each) => areVersions(each, stale)) ?? stale);
}

function areVersions(one: string, other: string): boolean {
  const withoutNumbers = (namespace: string): string => namespace.replace(/\d[\d.]*/g, "0");
  return withoutNumbers(one) === withoutNumbers(other);
}

/** Round-trip data with its prefixes bound to the new namespaces, and without the hints for the old ones. */
export function moved(roundTrip: RoundTrip, move: NamespaceMove): RoundTrip {
  const { namespaces, attributes, type } = roundTrip;
  const rebind = ([prefix, bound]: NamespaceDeclaration): NamespaceDeclaration[] =>
    bound === "" ? [[prefix, bound]] : move(bound) === "" ? [] : [[prefix, move(bound)]];
  return {
    ...roundTrip,
    ...(namespaces && { namespaces: namespaces.flatMap(rebind) }),
    ...(attributes && { attributes: attributes.flatMap((each) => withoutStaleHints(each, move)) }),
    ...(type && { type: [move(type[0]), type[1]] }),
  };
}
