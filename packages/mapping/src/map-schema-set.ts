import type { SchemaSet } from "@xsdbind/frontend";
import { bindModules } from "./bind/bind-modules.js";
import { decide } from "./context.js";
import type { BindingModel } from "./model/model.js";
import type { Surroundings } from "./options.js";

/** Decides what TypeScript a schema set becomes. */
export function mapSchemaSet(schemaSet: SchemaSet, surroundings: Surroundings): BindingModel {
  return bindModules(decide(schemaSet, surroundings));
}
