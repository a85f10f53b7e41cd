// Checks the attributes of a starting element (Part 1, 3.4.4, clauses 3 to 5).
import { type StartTag, type TagAttribute, XSI_NAMESPACE } from "@xsdbind/xml";
import { Invalid, textOf, xsAnySimpleType } from "@xsdbind/datatypes";
import { allowsName, describeWildcard } from "../content/wildcards.js";
import {
  describeWrongNamespace,
  inNamespace,
  isSlipFor,
  joinWithOr,
  showQuoted,
  suggestName,
} from "../issues/wording.js";
import { isSchemaHint } from "../model/schema-hints.js";
import { contextOf } from "../plan/literals.js";
import type { AttributePlan } from "../plan/value-slot.js";
import type { ValueContext } from "./context.js";
import type { Frame } from "./frame.js";
import type { ModelAttribute } from "./model-checker.js";
import { fixedValueFault, readValue } from "./values.js";

/** Stands for a bad value that `invalid` has let through. */
const ABSENT = {};

export function readAttributes(engine: ValueContext, frame: Frame, tag: StartTag): void {
  const { type } = frame;
  let required = 0;
  let strays: TagAttribute[] | undefined;
  let ids: number | undefined;
  for (let index = 0; index < tag.attributeCount; index++) {
    const attribute: ModelAttribute = tag.attributes[index]!;
    const plan = type.attribute(attribute.namespace, attribute.local);
    if (plan !== undefined) {
      if (plan.required) required++;
      if (attribute.isRefused) {
        engine.refusedAttributes++;
        continue;
      }
      const value = readDeclared(engine, frame, plan, attribute.value, index);
      if (value === ABSENT) {
        setAside(frame, attribute, frame.invalid);
        frame.sink?.absent?.(frame, plan, engine);
      } else if (value !== undefined) frame.sink?.attribute(frame, plan, value, attribute.value);
    } else {
      const outcome = readUndeclared(engine, frame, attribute, index);
      if (outcome === "refused") (strays ??= []).push(attribute);
      // Clause 5, which XSD 1.1 dropped.
      else if (outcome === "ID" && engine.checksFacets && engine.version === "1.0") {
        ids ??= type.attributes.filter((each) => each.type.role === "ID").length;
        if (++ids > 1) {
          const message = `found the ID attribute "${attribute.local}", but <${frame.local}> has another attribute of type ID`;
          engine.report("unexpected-attribute", message, attribute.local, index);
        }
      }
    }
  }
  if (required < type.requiredCount && !frame.hasKnownFault) reportMissing(engine, frame, tag, strays);
  if (!type.hasDefaults) return;
  if (frame.sink?.wantsDefaults || engine.observers.wantAttributes || type.hasDefaultsWithRoles)
    supplyDefaults(engine, frame, tag);
}

/** The value of an attribute, `ABSENT`, or undefined if it was refused. */
function readDeclared(
  engine: ValueContext,
  frame: Frame,
  plan: AttributePlan,
  text: string,
  index: number,
): unknown {
  const { type, valueConstraint } = plan;
  const value = readValue(type, plan.representation, text, engine);
  if (value instanceof Invalid) {
    const message = value.describe(engine.log.suggestions);
    return engine.reportBad(value.code, message, !plan.required, plan.local, index) ? ABSENT : undefined;
  }
  if (plan.inheritable) (frame.inheritable ??= []).push([plan, text]);
  // The TypeScript type of a field does not rest on these.
  if (!engine.checksFacets) return value;
  const fault =
    plan.isFixed && valueConstraint !== undefined && fixedValueFault(type, text, valueConstraint, engine);
  if (fault && engine.reportBad("fixed-value", fault, !plan.required, plan.local, index)) return ABSENT;
  if (!plan.isPlain && type.hasRoles) engine.ids.add(frame, type, text, engine, plan.local, index);
  if (engine.observers.wantAttributes)
    for (const observer of engine.observers.all) observer.attribute(frame, plan, type, text, engine);
  return value;
}

function readUndeclared(
  engine: ValueContext,
  frame: Frame,
  attribute: TagAttribute,
  index: number,
): "refused" | "ID" | undefined {
  const { namespace, local, value: text } = attribute;
  const { sink, unknown } = frame;
  if (namespace === XSI_NAMESPACE && (local === "type" || local === "nil")) return undefined;
  if (isSchemaHint(namespace, local)) return void sink?.otherAttribute(frame, attribute, "hint");
  const wildcard = frame.type.anyAttribute;
  const isAllowed = wildcard !== undefined && allowsName(wildcard, "attributes", namespace, local);
  const global = isAllowed ? wildcard.globals?.tables.attributes.get(namespace, local) : undefined;
  if (global || (isAllowed && wildcard.any !== "strict")) {
    if (global && readDeclared(engine, frame, global, text, index) === ABSENT)
      return void setAside(frame, attribute, frame.invalid);
    if (!global)
      for (const observer of engine.observers.all)
        observer.attribute(frame, attribute, xsAnySimpleType, text, engine);
    sink?.otherAttribute(frame, attribute, "wildcard");
    return global?.type.role === "ID" ? "ID" : undefined;
  }
  const describe = (): string => {
    const { attributes } = frame.type;
    const found = `found the attribute "${local}"${namespace === "" ? "" : ` ${inNamespace(namespace)}`}`;
    if (isAllowed) return `${found}, expected one that the schemas declare`;
    const allowed = attributes.map((each) => showQuoted(each.local));
    if (wildcard) allowed.push(describeWildcard(wildcard, "attribute"));
    const hint = suggestName(attribute, attributes, showQuoted, engine.log.suggestions);
    return (
      describeWrongNamespace(attribute, attributes, `the attribute "${local}"`) ??
      `${found}, ${allowed.length > 0 ? `expected ${joinWithOr(allowed)}` : `but <${frame.local}> has no attributes`}${hint}`
    );
  };
  const code = isAllowed ? "undeclared-attribute" : "unexpected-attribute";
  engine.reportUnknown(code, describe, local, index);
  setAside(frame, attribute, unknown);
  return unknown === "error" ? "refused" : undefined;
}

/** Keeps or drops an attribute that has no field to go to. */
function setAside(frame: Frame, attribute: TagAttribute, mode: Frame["unknown"]): void {
  const { namespace, local } = attribute;
  const { sink, recorded } = frame;
  if (mode === "keep") sink?.otherAttribute(frame, attribute, "unknown");
  else if (mode === "skip" && recorded) {
    const at = recorded.attributes.findLastIndex(
      (each) => each.name === local && (each.namespace ?? "") === namespace,
    );
    recorded.attributes.splice(at, 1);
  }
}

function isAbsent({ namespace, local }: AttributePlan, tag: StartTag): boolean {
  for (let index = 0; index < tag.attributeCount; index++) {
    const attribute = tag.attributes[index]!;
    if (attribute.local === local && attribute.namespace === namespace) return false;
  }
  return true;
}

function reportMissing(
  engine: ValueContext,
  frame: Frame,
  tag: StartTag,
  strays: readonly TagAttribute[] = [],
): void {
  for (const plan of frame.type.attributes) {
    if (!plan.required || !isAbsent(plan, tag)) continue;
    // If it is there but misspelt, that has been reported.
    if (strays.some((stray) => isSlipFor(stray, plan))) continue;
    const name = `"${plan.local}"${plan.namespace === "" ? "" : ` ${inNamespace(plan.namespace)}`}`;
    engine.report("missing-attribute", `found <${frame.local}> without the required attribute ${name}`);
  }
}

function supplyDefaults(engine: ValueContext, frame: Frame, tag: StartTag): void {
  const sink = frame.sink?.wantsDefaults ? frame.sink : undefined;
  for (const plan of frame.type.defaultedAttributes) {
    const { type, valueConstraint } = plan;
    const isChecked = engine.observers.wantAttributes || (type.hasRoles && engine.checksFacets);
    if ((!sink && !isChecked) || valueConstraint === undefined || !isAbsent(plan, tag)) continue;
    const [text, context] = [textOf(valueConstraint), contextOf(valueConstraint, engine)];
    if (type.hasRoles && engine.checksFacets) engine.ids.add(frame, type, text, context, plan.local);
    for (const observer of engine.observers.all) observer.attribute(frame, plan, type, text, context);
    sink?.attribute(frame, plan, readValue(type, plan.representation, text, context), undefined);
  }
}
