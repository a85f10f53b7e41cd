/** An element with prefixed names; the root's attributes declare the prefixes. */
export interface MadeElement {
  name: string;
  attributes: Record<string, string>;
  children: MadeNode[];
}

export type MadeNode = MadeElement | string;

/** Independent of the writer under test. */
export function xmlOf(node: MadeNode): string {
  if (typeof node === "string") return node.replace(/[<>&"\t\n\r]/g, (found) => `&#${found.charCodeAt(0)};`);
  const attributes = Object.entries(node.attributes).map(([name, text]) => ` ${name}="${xmlOf(text)}"`);
  return `<${node.name}${attributes.join("")}>${node.children.map(xmlOf).join("")}</${node.name}>`;
}
