import type { XsdVersion } from "@xsdbind/datatypes";
import { XML_NAMESPACE, XSD_NAMESPACE } from "@xsdbind/xml";
import { HOW_TO_READ_1_1, refuseNewer } from "../newer-constructs.js";
import { documentationOf } from "../read/documentation.js";
import { attributeOf, type XmlElement } from "../read/xml-tree.js";
import type { Reporter } from "../reporter.js";
import { describeNamespace, listAlternatives, suggestion } from "../wording.js";
import { isIncluded } from "./conditional-inclusion.js";
import { type Row, SCHEMA, type Slot } from "./grammar.js";
import { checkLocalNamespaces } from "./local-namespaces.js";
import { type SchemaNode, type SchemaSource, tokensOf } from "./schema-node.js";

/** Attributes that schemas are often seen to have in a place where they mean nothing. */
const STRAY_ATTRIBUTES = new Set(["name", "minOccurs", "maxOccurs", "form", "use", "fixed", "final", "id"]);

const LANGUAGE = /^[a-z]{1,8}(?:-[a-z\d]{1,8})*$/i;

interface Check {
  readonly source: SchemaSource;
  readonly version: XsdVersion;
  readonly report: Reporter;
  readonly ids: Set<string>;
}

/** Holds a `schema` element to the grammar, and gives the part of it that can be read. */
export function checkDocument(
  root: XmlElement,
  source: SchemaSource,
  version: XsdVersion,
  report: Reporter,
): SchemaNode {
  const visible = isIncluded(root, version, report) ? root : emptied(root, version, report);
  const schema = checkElement(visible, SCHEMA, { source, version, report, ids: new Set() });
  if (version === "1.1") checkLocalNamespaces(schema, report);
  return schema;
}

function emptied(root: XmlElement, version: XsdVersion, report: Reporter): XmlElement {
  const message = `the vc: attributes of this <schema> hide all of it from XSD ${version}`;
  if (isIncluded(root, "1.1", report))
    report.notice("newer-construct", root.location, `${message}; ${HOW_TO_READ_1_1}`);
  else report.notice("skipped-schema", root.location, message);
  return { ...root, attributes: [], children: [], hasText: false };
}

function checkElement(element: XmlElement, row: Row, check: Check): SchemaNode {
  return {
    tag: row.tag,
    attributes: checkAttributes(element, row, check),
    children: row.content ? checkChildren(element, row.content(), check) : [],
    prefixes: element.prefixes,
    location: element.location,
    documentation: documentationOf(element),
    source: check.source,
  };
}

function checkAttributes(
  element: XmlElement,
  row: Row,
  { version, report, ids }: Check,
): Map<string, string> {
  const { location } = element;
  const attributes = new Map<string, string>();
  for (const { namespace, local, prefix, value: text } of element.attributes) {
    if (namespace === XML_NAMESPACE && local === "lang" && !LANGUAGE.test(collapse(text))) {
      const message = `<${row.tag}> has xml:lang="${text}"; expected a language tag such as "en" or "de-CH"`;
      report.violation("invalid-attribute-value", location, message);
    }
    if (namespace !== "" && namespace !== XSD_NAMESPACE) continue;
    const type = namespace === "" ? row.attributes.get(local) : undefined;
    if (!type) {
      const allowed = [...row.attributes.keys()];
      const hint = suggestion(local, allowed) ?? `; expected ${listAlternatives(allowed)}`;
      const message = `attribute "${prefix && `${prefix}:`}${local}" is not allowed on this <${row.tag}>${hint}`;
      const isHarmless = !row.content || (namespace === "" && STRAY_ATTRIBUTES.has(local));
      report[isHarmless ? "violation" : "error"]("unexpected-attribute", location, message);
      continue;
    }
    const value = type.keepsWhitespace ? text : collapse(text);
    const expected = type.check(value, element.prefixes);
    if (expected === undefined) {
      if (version === "1.1" || !type.isNew?.(value)) attributes.set(local, value);
      else refuseNewer(`${local}="${value}" on this <${row.tag}>`, location, report);
    } else {
      const message = `<${row.tag}> has ${local}="${value}"; expected ${expected}`;
      report[type.isHarmless ? "violation" : "error"]("invalid-attribute-value", location, message);
    }
  }
  for (const name of row.required) {
    if (attributeOf(element, name) === undefined) {
      report.error("missing-attribute", location, `this <${row.tag}> needs the attribute "${name}"`);
    }
  }
  const id = attributes.get("id");
  if (id !== undefined) {
    if (ids.has(id)) report.violation("duplicate-id", location, `the id "${id}" is used twice in this file`);
    ids.add(id);
  }
  return attributes;
}

function collapse(text: string): string {
  return /[ \t\r\n]/.test(text) ? tokensOf(text).join(" ") : text;
}

function checkChildren(
  parent: XmlElement,
  alternatives: readonly (readonly Slot[])[],
  check: Check,
): SchemaNode[] {
  const { version, report } = check;
  if (isPlainLeaf(parent, alternatives.at(-1) ?? [])) return [];
  const children = parent.children.filter((child) => isIncluded(child, version, report));
  if (parent.hasText) {
    report.violation(
      "unexpected-text",
      parent.location,
      `<${parent.local}> holds text, which belongs in <documentation>`,
    );
  }
  const slots = chooseSequence(children, alternatives);
  const filled: Slot[] = [];
  const nodes: SchemaNode[] = [];
  let position = 0;
  let previous = "";
  for (const child of children) {
    const ahead = slots.findIndex((slot, index) => index >= position && takes(slot, child));
    const slot = ahead < 0 ? slots.find((candidate) => takes(candidate, child)) : slots[ahead];
    const row = slot && rowFor(slot, child);
    if (!slot || !row) {
      reportUnexpected(child, parent, slots, check);
      continue;
    }
    if (row.isNew && version === "1.0") {
      refuseNewer(`this <${row.tag}> in <${parent.local}>`, child.location, report);
      continue;
    }
    const isAnnotation = row.tag === "annotation";
    const isFilled = filled.includes(slot);
    if (slot.max === 1 && isFilled) {
      const message = `found <${child.local}>, but <${parent.local}> may hold only one ${describeSlots([slot])}`;
      report[isAnnotation ? "violation" : "error"]("unexpected-element", child.location, message);
      continue;
    }
    if (ahead < 0) {
      report.violation(
        "misplaced-element",
        child.location,
        `<${child.local}> must come before <${previous}>`,
      );
    } else if (ahead > position) {
      position = ahead;
      previous = child.local;
    }
    if (!isFilled) filled.push(slot);
    if (isAnnotation && isBareAnnotation(child)) continue;
    const node = checkElement(child, row, check);
    if (!isAnnotation) nodes.push(node);
  }
  for (const slot of slots) {
    if (slot.min > 0 && !filled.includes(slot)) {
      report.error(
        "missing-element",
        parent.location,
        `<${parent.local}> needs a child ${describeSlots([slot])}`,
      );
    }
  }
  return nodes;
}

/** Most elements: at most an annotation, where no child is required. */
function isPlainLeaf({ children, hasText }: XmlElement, slots: readonly Slot[]): boolean {
  if (hasText || children.length > 1 || slots.some(({ min }) => min > 0)) return false;
  const child = children[0];
  return (
    !child ||
    (child.local === "annotation" && isBareAnnotation(child) && slots.some((slot) => takes(slot, child)))
  );
}

/** Nearly all annotations: only `documentation`, and no attribute that could be at fault. */
function isBareAnnotation({ attributes, children, hasText }: XmlElement): boolean {
  return (
    !hasText &&
    attributes.length === 0 &&
    children.every((child) => child.prose && child.attributes.length === 0)
  );
}

/** The first child that is not an annotation decides; with none that fits, the last sequence is taken. */
function chooseSequence(
  children: readonly XmlElement[],
  alternatives: readonly (readonly Slot[])[],
): readonly Slot[] {
  const first = alternatives.length > 1 && children.find((child) => child.local !== "annotation");
  const chosen = first && alternatives.find((slots) => slots.some((slot) => takes(slot, first)));
  return chosen || (alternatives.at(-1) ?? []);
}

function takes(slot: Slot, child: XmlElement): boolean {
  return child.namespace === XSD_NAMESPACE && slot.rows.some((row) => row.tag === child.local);
}

function rowFor(slot: Slot, child: XmlElement): Row | undefined {
  let last: Row | undefined;
  for (const row of slot.rows) {
    if (row.tag !== child.local) continue;
    if (row.required.every((name) => attributeOf(child, name) !== undefined)) return row;
    last = row;
  }
  return last;
}

function tagsOf(slots: readonly Slot[]): string[] {
  return [...new Set(slots.flatMap((slot) => slot.rows.map((row) => row.tag)))];
}

function describeSlots(slots: readonly Slot[]): string {
  return listAlternatives(tagsOf(slots).map((tag) => `<${tag}>`));
}

function reportUnexpected(
  child: XmlElement,
  parent: XmlElement,
  allSlots: readonly Slot[],
  { version, report }: Check,
): void {
  const slots = allSlots.map((slot) => ({
    ...slot,
    rows: slot.rows.filter(({ isNew }) => version === "1.1" || !isNew),
  }));
  const found = child.namespace === XSD_NAMESPACE ? "" : ` (in ${describeNamespace(child.namespace)})`;
  const hint = suggestion(child.local, tagsOf(slots)) ?? `; expected ${describeSlots(slots)}`;
  const message = `<${child.local}>${found} is not allowed in this <${parent.local}>${hint}`;
  report[parent.local === "annotation" ? "violation" : "error"](
    "unexpected-element",
    child.location,
    message,
  );
}
