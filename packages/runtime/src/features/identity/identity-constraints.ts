import type { EngineContext } from "../../core/engine/context.js";
import type { Observer, ObserverSource } from "../../core/engine/observer.js";
import { type ConstraintDefinition, ConstraintSet } from "./constraint-set.js";
import { IdentityChecker } from "./identity-checker.js";

/** The `unique`, `key` and `keyref` constraints of an element declaration, with the code that checks them. */
export function identityConstraints(definitions: readonly ConstraintDefinition[]): ObserverSource {
  return new ConstraintSet(definitions, createChecker);
}

function createChecker(engine: EngineContext): Observer {
  return new IdentityChecker(engine);
}
