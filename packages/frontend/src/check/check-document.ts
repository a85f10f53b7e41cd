import type { XsdVersion } from "@xsdbind/datatypes";
import { XML_NAMESPACE, XSD_NAMESPACE } from "@xsdbind/xml";
import { HOW_TO_READ_1_1, refuseNewer } from "../diagnostics/newer-constructs.js";
import type { Reporter } from "../diagnostics/reporter.js";
import { describeNamespace, suggestion } from "../diagnostics/wording.js";
import { documentationOf } from "../read/documentation.js";
import { attributeOf, type XmlElement } from "../read/xml-tree.js";
import { checkAttributes } from "./check-attributes.js";
import type { CheckContext } from "./check-context.js";
import { isIncluded } from "./conditional-inclusion.js";
import { type Row, SCHEMA, type ChildSlot } from "./grammar.js";
import { checkLocalNamespaces } from "./local-namespaces.js";
import type { SchemaNode, SchemaSource } from "./schema-node.js";
import { chooseSequence, takes, rowFor, tagsOf, describeSlots } from "./slots.js";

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

function checkElement(element: XmlElement, row: Row, check: CheckContext): SchemaNode {
  return {
    tag: row.tag,
    attributes: checkAttributes(element, row, check),
    children: row.content ? checkChildren(element, row.content(), check) : [],
    prefixes: element.prefixes,
    base: attributeOf(element, "base", XML_NAMESPACE)?.trim(),
    location: element.location,
    documentation: documentationOf(element),
    source: check.source,
  };
}

function checkChildren(
  parent: XmlElement,
  alternatives: readonly (readonly ChildSlot[])[],
  check: CheckContext,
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
  const filled: ChildSlot[] = [];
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
function isPlainLeaf({ children, hasText }: XmlElement, slots: readonly ChildSlot[]): boolean {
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

function reportUnexpected(
  child: XmlElement,
  parent: XmlElement,
  allSlots: readonly ChildSlot[],
  { version, report }: CheckContext,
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
