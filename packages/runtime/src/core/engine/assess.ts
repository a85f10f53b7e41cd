// Finds the declaration and the type of a starting element (Part 1, 3.3.4, clauses 1 to 4).
import { type StartTag, XSD_NAMESPACE, XSI_NAMESPACE } from "@xsdbind/xml";
import { Invalid, xsBoolean, xsQName } from "@xsdbind/datatypes";
import type { ExpandedName } from "../content/name-table.js";
import type { IssueCode } from "../issues/issue.js";
import { inNamespace, joinWithOr, showQuoted, suggestName } from "../issues/wording.js";
import { planOf } from "../plan/plans.js";
import { blockedStep, derivesFrom, describeType, nameOfType, subtypesOf } from "../plan/subtypes.js";
import { reportBadElement } from "./bad-members.js";
import type { EngineContext } from "./context.js";
import type { Frame } from "./frame.js";

/** An element for which no type is found stays skipped. */
export function assess(engine: EngineContext, frame: Frame, tag: StartTag): void {
  const { child } = frame;
  const type = child?.element?.type ?? child?.wildcard?.globals?.lookUp(engine, frame, tag);
  if (!type) return;
  const element = (frame.element ??= child?.element);
  const chosen = element?.alternatives?.choose(engine, frame, tag);
  if (chosen?.kind === "simple" && chosen.name === "error" && chosen.namespace === XSD_NAMESPACE) {
    engine.report(
      "type-not-allowed",
      `found <${frame.local}> with attributes that no type alternative allows`,
    );
    frame.child = undefined;
    return;
  }
  frame.type = chosen ? planOf(chosen) : type;
  if (element?.abstract) {
    engine.report(
      "abstract-element",
      `found the abstract element <${frame.local}>, expected one of its substitutes`,
    );
  }
  for (let index = 0; index < tag.attributeCount; index++) {
    const attribute = tag.attributes[index];
    if (attribute?.namespace !== XSI_NAMESPACE) continue;
    if (attribute.local === "nil") readNil(engine, frame, attribute.value, index);
    // Without its type, all of its content would be reported.
    else if (attribute.local === "type" && !readType(engine, frame, attribute.value, index)) return;
  }
  if (frame.isBad) return;
  if (engine.version === "1.1") child?.wildcard?.globals?.checkAgainstSibling(engine, frame);
  if (frame.type.abstract) {
    if (!element?.abstract) reportAbstract(engine, frame);
    // The content is most likely that of a derived type.
    frame.child = undefined;
    return;
  }
  frame.content = frame.isNil ? "nil" : frame.type.content;
  frame.cursor.reset(frame.type.start);
}

function readNil(engine: EngineContext, frame: Frame, text: string, index: number): void {
  const value = xsBoolean.parse(text, engine);
  const { element } = frame;
  const refuse = (code: IssueCode, message: string): boolean =>
    reportBadElement(engine, frame, code, message, index);
  if (value instanceof Invalid)
    engine.report(value.code, value.describe(engine.log.suggestions), "nil", index);
  else if (element && !element.nillable)
    refuse("not-nillable", `found xsi:nil, but <${frame.local}> is not nillable`);
  else if (value && element?.isFixed)
    refuse("fixed-value", `found xsi:nil, but <${frame.local}> has a fixed value`);
  else frame.isNil = value && element !== undefined;
}

function readType(engine: EngineContext, frame: Frame, text: string, index: number): boolean {
  const refuse = (code: IssueCode, message: string): false => {
    engine.report(code, message, "type", index);
    frame.child = undefined;
    return false;
  };
  const name = xsQName.parse(text, engine);
  if (name instanceof Invalid) return refuse(name.code, name.message);
  const declared = frame.type.descriptor;
  const own = nameOfType(declared);
  const subtypes = subtypesOf(frame.type, frame.element);
  const isOwn = own.local === name.local && own.namespace === name.namespace;
  // An alternative may be simple, and only the declared type's list knows what derives from it.
  const { element } = frame;
  const named = (element?.alternatives ? subtypesOf(element.type, element) : undefined)?.get(
    name.namespace,
    name.local,
  );
  const actual = isOwn
    ? declared
    : named
      ? derivesFrom(named, declared) && named
      : subtypes.get(name.namespace, name.local);
  if (!actual) {
    const found = `found xsi:type "${name.local}" ${inNamespace(name.namespace)}`;
    const hint = (): string => suggestName(name, subtypes.names(), showQuoted, engine.log.suggestions);
    if (!isForeignType(frame, name))
      return refuse(
        "unknown-type",
        `${found}, expected ${describeType(declared)} or one derived from it${hint()}`,
      );
    engine.reportUnknown(
      "unknown-type",
      () => `${found}, but this binding lacks that type${hint()}`,
      "type",
      index,
    );
    // It stays whole in its field, which may be a required one.
    frame.hasXsiType = true;
    return (frame.isNil = false);
  }
  const block = [...(frame.element?.block ?? []), ...(frame.type.definition?.block ?? [])];
  const blocked = blockedStep(actual, declared, block);
  if (blocked) {
    return refuse(
      "type-not-allowed",
      `found xsi:type "${name.local}", but <${frame.local}> blocks types derived by ${blocked}`,
    );
  }
  frame.type = planOf(actual);
  frame.hasXsiType = true;
  return true;
}

/** Whether the element is only ever part of an `AnyElement`, and names a type that no schema here defines. */
function isForeignType(frame: Frame, { namespace, local }: ExpandedName): boolean {
  let outer: Frame | undefined = frame;
  while (outer && !outer.child?.wildcard && outer.child?.form !== "anyType") outer = outer.parent;
  return !!outer && !outer.child!.wildcard?.globals?.tables.types.get(namespace, local);
}

function reportAbstract(engine: EngineContext, { type, local }: Frame): void {
  const subtypes = subtypesOf(type, undefined);
  const concrete = subtypes.names().filter((name) => {
    const subtype = subtypes.get(name.namespace, name.local);
    return subtype?.kind === "complex" && !subtype.definition.abstract;
  });
  const expected =
    concrete.length > 0
      ? `: ${joinWithOr(concrete.map((name) => name.local))}`
      : ", and the schemas have none";
  const message = `<${local}> has ${describeType(type.descriptor)}, which is abstract; expected xsi:type to name a derived type${expected}`;
  engine.report("abstract-type", message);
}
