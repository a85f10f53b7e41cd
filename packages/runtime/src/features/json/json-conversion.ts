import { quote } from "@xsdbind/datatypes";
import { logFor } from "../../core/issues/issue-log.js";
import { type CommonOptions, limitOf } from "../../core/issues/options.js";
import { joinWithOr, showQuoted } from "../../core/issues/wording.js";
import { type Fields, isPlainObject } from "../../core/model/fields.js";
import { TreeConversion } from "../../core/walk/tree-conversion.js";

/** A conversion to or from JSON, with the checks of its shapes. */
export class JsonConversion extends TreeConversion {
  constructor(options: CommonOptions) {
    super(logFor(options), limitOf(options, "depth"), "$");
  }

  refuseKey(key: string, expected: readonly string[], path: string): void {
    const keys = expected.length > 0 ? joinWithOr(expected.map(showQuoted)) : "no key";
    this.log.report("unknown-key", `found the key ${quote(key)}, expected ${keys}`, path);
  }

  /** The own entries of a plain object, with no prototype behind them. With `keys`, it may have no others. */
  record(json: unknown, path: string, keys?: readonly string[]): Fields {
    const record: Fields = Object.create(null);
    if (!isPlainObject(json)) return this.refuse(json, "an object", path) ?? record;
    for (const key of Object.keys(json)) {
      if (json[key] === undefined) continue;
      if (!keys || keys.includes(key)) record[key] = json[key];
      else this.refuseKey(key, keys, path);
    }
    return record;
  }

  each<Item>(json: unknown, path: string, convert: (item: unknown, path: string) => Item): Item[] {
    if (!Array.isArray(json)) return this.refuse(json, "an array", path) ?? [];
    return Array.from(json, (item: unknown, index) => convert(item, `${path}[${index}]`));
  }

  string(json: unknown, path: string): string {
    return typeof json === "string" ? json : (this.refuse(json, "a string", path) ?? "");
  }

  /** For a key that has only one value, and is otherwise left out. */
  constant<const Value>(json: unknown, expected: Value, path: string): Value | undefined {
    return json === expected ? expected : this.refuse(json, JSON.stringify(expected), path);
  }
}

type PartReader = <Part>(key: string, convert: (json: unknown, path: string) => Part) => Part | undefined;

/** Converts the optional entries of a record, each with its own path. */
export function partReader(record: Fields, path: string): PartReader {
  return (key, convert) => (record[key] === undefined ? undefined : convert(record[key], `${path}.${key}`));
}
