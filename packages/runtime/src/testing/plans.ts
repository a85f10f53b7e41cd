// Descriptors made by hand, for tests that need no compiler.
import { xsString } from "@xsdbind/datatypes";
import { complexType } from "../core/descriptors/descriptors.js";
import { planOf } from "../core/plan/plans.js";

export function typeOf(definition) {
  class Model {}
  return complexType(() => ({ class: Model, ...definition }));
}

export function planWith(content, definition = {}) {
  return planOf(typeOf({ content, ...definition }));
}

/** The particle of a local element that holds a string. */
export function stringElement(name, more = {}) {
  return { element: name, type: xsString, ...more };
}

/** The issues that the work throws, each as its code and path. */
export function faultsOf(work) {
  try {
    work();
  } catch (error) {
    if (!error.issues) throw error;
    return error.issues.map(({ code, path }) => `${code} ${path}`);
  }
  return [];
}
