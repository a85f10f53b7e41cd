import type { BindingModel } from "../model/model.js";

/** A copy of a model in which each of its modules, and each mention of one, has another path. */
export function renameModules<Model extends BindingModel>(
  model: Model,
  rename: (path: string) => string,
): Model {
  const paths = new Map(model.modules.map(({ path }) => [path, rename(path)]));
  const renamed = (path: string): string => paths.get(path) ?? path;
  const copies = new Map<object, unknown>();
  const copy = (value: unknown): unknown => {
    if (Array.isArray(value)) return value.map(copy);
    if (typeof value !== "object" || value === null || Object.getPrototypeOf(value) !== Object.prototype)
      return value;
    const known = copies.get(value);
    if (known) return known;
    const result: Record<string, unknown> = {};
    for (const [key, inner] of Object.entries(value)) {
      const isPath =
        (key === "module" || key === "path") && typeof inner === "string" && !("external" in value);
      result[key] = isPath ? renamed(inner) : copy(inner);
    }
    // A skeleton is also its subclasses' base, and must stay one object.
    if ("callbacks" in value) copies.set(value, result);
    return result;
  };
  const typeSources = new Map(
    [...(model.typeSources ?? [])].map(([from, to]) => [renamed(from), renamed(to)]),
  );
  return { ...(copy(model) as Model), typeSources };
}
