import { aggregateFunctions } from "./aggregates.js";
import { arrayFunctions } from "./arrays.js";
import { higherOrderFunctions } from "./higher-order.js";
import { mapFunctions } from "./maps.js";
import { nameFunctions } from "./names.js";
import { nodeFunctions } from "./nodes.js";
import { numberFunctions } from "./numbers.js";
import { regexFunctions } from "./regexes.js";
import { sequenceFunctions } from "./sequences.js";
import type { Implementation } from "./signature.js";
import { stringFunctions } from "./strings.js";
import { timeFunctions } from "./times.js";
import { uriFunctions } from "./uris.js";

let library: ReadonlyMap<string, Implementation> | undefined;

/** The name has the usual prefix of its namespace, unless that is `fn`. */
export function libraryFunction(name: string): Implementation | undefined {
  library ??= new Map(
    [
      numberFunctions,
      stringFunctions,
      regexFunctions,
      uriFunctions,
      timeFunctions,
      nameFunctions,
      nodeFunctions,
      sequenceFunctions,
      aggregateFunctions,
      higherOrderFunctions,
      mapFunctions,
      arrayFunctions,
    ].flatMap((part) => Object.entries(part())),
  );
  return library.get(name);
}
