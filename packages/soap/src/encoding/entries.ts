// Encoded headers, and the entries of a fault's detail.
import {
  type AnyElement,
  type ElementDescriptor,
  nameOfType,
  type ParseOptions,
  rootPlanOf,
} from "@xsdbind/runtime";
import { resolveLimits } from "@xsdbind/xml";
import { keyOf } from "../envelope/key-of.js";
import { LITERAL } from "../envelope/literal.js";
import { Recorder } from "../envelope/recorder.js";
import type { Reading } from "../envelope/use.js";
import { LiteralSource } from "./literal-source.js";
import { References } from "./references.js";
import { typeNameOf } from "./vocabulary.js";

/** All the entries of one `Header` or `Body` share one index and one limit. */
const indexes = /* @__PURE__ */ new WeakMap<AnyElement, References>();

function referencesIn(around: AnyElement, { limits }: ParseOptions): References {
  let references = indexes.get(around);
  if (!references)
    indexes.set(around, (references = new References(around, resolveLimits(limits).entityExpansion)));
  return references;
}

export function readEntry(
  descriptor: ElementDescriptor,
  element: AnyElement,
  reading: Reading,
  around: AnyElement,
): unknown {
  const references = referencesIn(around, reading.options);
  const declaration = rootPlanOf(descriptor).field.first!.element;
  const source = new LiteralSource(references, reading);
  const recorder = new Recorder(source);
  source.play(() => ({ element, value: references.valueOf(element), declaration }), recorder);
  return LITERAL.readEntry(descriptor, recorder.root!, reading, around);
}

/** Axis names an entry after the exception's Java class, or calls every one "fault": the type tells most. */
export function faultKindOf(
  entry: AnyElement,
  faults: Readonly<Record<string, ElementDescriptor>>,
  body: AnyElement,
  options: ParseOptions,
): string | undefined {
  const value = referencesIn(body, options).find(entry);
  const typeName = (value && typeNameOf(value)?.local) ?? entry.name.slice(entry.name.lastIndexOf(".") + 1);
  const kinds = Object.keys(faults);
  const typed = kinds.filter((kind) => {
    const { type } = faults[kind]!.definition;
    return type.kind === "complex" && nameOfType(type).local === typeName;
  });
  const named =
    keyOf(entry, faults, options.namespaceAliases) ??
    kinds.find((kind) => faults[kind]!.definition.name === entry.name);
  return typed.find((kind) => kind === named) ?? typed[0] ?? named;
}
