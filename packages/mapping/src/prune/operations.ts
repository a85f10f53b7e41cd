import type { SchemaSet, ServiceBinding, ServiceOperation } from "@xsdbind/frontend";
import { nameOperations } from "../names/service-names.js";
import { unknownName } from "../names/unknown-name.js";
import type { Surroundings } from "../options.js";

/** The operations that are generated, each with its key, by binding. */
export type ChosenOperations = ReadonlyMap<ServiceBinding, ReadonlyMap<ServiceOperation, string>>;

/** Those that `--operation` names, as the WSDL spells them or by their keys; else all. */
export function chooseOperations(
  { service }: SchemaSet,
  { options, report }: Surroundings,
): ChosenOperations {
  const all = new Map((service?.bindings ?? []).map((binding) => [binding, nameOperations(binding)]));
  const wanted = new Set(options.operation);
  if (wanted.size === 0) return all;
  const known = new Set(
    [...all.values()].flatMap((keys) => [...keys].flatMap(([{ name }, key]) => [name, key])),
  );
  for (const name of wanted) {
    if (known.has(name)) continue;
    const expected = service ? "operation of a SOAP binding" : "operation, since no WSDL is given";
    report({ ...unknownName("--operation", name, expected, known), severity: "error" });
  }
  return new Map(
    [...all].flatMap(([binding, keys]) => {
      const kept = [...keys].filter(([{ name }, key]) => wanted.has(name) || wanted.has(key));
      return kept.length > 0 ? [[binding, new Map(kept)] as const] : [];
    }),
  );
}
