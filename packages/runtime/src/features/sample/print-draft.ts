import { splitQName, XML_NAMESPACE, XSI_NAMESPACE } from "@xsdbind/xml";
import type { ExpandedName } from "../../core/content/name-table.js";
import { type DraftElement, type DraftValue, elementsIn, isPresent, valuesAt } from "./draft.js";
import type { ValueMaker } from "./value-maker.js";

/** What one line of a printed draft is about. */
export interface Subject {
  readonly element: DraftElement;
  readonly attribute?: DraftValue;
}

export interface Printed {
  readonly xml: string;
  /** By line, from 0. Lines break inside tags, so that each tag and attribute starts on its own and no text is added. */
  readonly subjects: readonly Subject[];
}

export function printDraft(root: DraftElement, { prefixes, context }: ValueMaker): Printed {
  const elements = elementsIn(root);
  const atoms = elements
    .flatMap(valuesAt)
    .flatMap(({ type, text }) => (type.usesPrefixes || type.hasRoles ? type.atomsOf(text, context) : []));
  const qNames = atoms.filter(({ type }) => type.usesPrefixes).map(({ text }) => text);
  const hasDefault =
    root.namespace !== XML_NAMESPACE &&
    elements.every(({ namespace, xsiType }) => namespace !== "" && xsiType?.namespace !== "") &&
    qNames.every((name) => name.includes(":"));
  const used = new Set(qNames.map((name) => splitQName(name)[0]));
  const qualify = (name: ExpandedName, mayUseDefault: boolean): string => {
    if (mayUseDefault && hasDefault && name.namespace === root.namespace) return name.local;
    const qualified = prefixes.qualify(name);
    used.add(splitQName(qualified)[0]);
    return qualified;
  };
  const xsi = (local: string, text: string): string =>
    ` ${qualify({ namespace: XSI_NAMESPACE, local }, false)}="${text}"`;

  const lines: string[] = [];
  const subjects: Subject[] = [];
  let rest = "";
  const addLine = (text: string, subject: Subject): void => {
    lines.push(rest + text);
    subjects.push(subject);
    rest = "";
  };
  const print = (element: DraftElement): void => {
    const { xsiType, isNil, attributes, value, children } = element;
    const name = qualify(element, true);
    addLine(
      `<${name}${xsiType ? xsi("type", qualify(xsiType, true)) : ""}${isNil ? xsi("nil", "true") : ""}`,
      { element },
    );
    for (const attribute of attributes.filter(isPresent))
      addLine(`${qualify(attribute, false)}="${escape(attribute.text)}"`, { element, attribute });
    rest = `>${escape(value?.text ?? "")}`;
    for (const child of children) {
      if (typeof child === "string") rest += escape(child);
      else if (isPresent(child)) print(child);
    }
    addLine(`</${name}`, { element });
    rest = ">";
  };
  print(root);

  const declarations = prefixes
    .declarations()
    .filter(([prefix]) => used.has(prefix))
    .map(([prefix, namespace]) => ` xmlns:${prefix}="${escape(namespace)}"`);
  const entities = new Set(atoms.filter(({ type }) => type.role === "ENTITY").map(({ text }) => text));
  const doctype = entities.size > 0 ? doctypeOf(qualify(root, true), entities) : "";
  lines[0] =
    doctype + lines[0] + (hasDefault ? ` xmlns="${escape(root.namespace)}"` : "") + declarations.join("");
  return { xml: `${lines.join("\n")}\n>`, subjects };
}

/** A value of the type ENTITY names an unparsed entity, which only a DOCTYPE can declare. */
function doctypeOf(root: string, entities: ReadonlySet<string>): string {
  const declarations = [...entities].map(
    (name) => `<!ENTITY ${name} SYSTEM "${encodeURIComponent(name)}.bin" NDATA data>`,
  );
  return `<!DOCTYPE ${root} [<!NOTATION data SYSTEM "application/octet-stream">${declarations.join("")}]>`;
}

function escape(text: string): string {
  return text.replace(/[<>&"\t\n\r]/g, (character) => `&#${character.charCodeAt(0)};`);
}
