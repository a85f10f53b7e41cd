import { XML_NAMESPACE } from "@xsdbind/xml";
import type { Inventory, TypeDeclarer } from "../inventory.js";
import type { Surroundings } from "../options.js";
import { RegexStack } from "../regex/regex-stack.js";

/** The schema-level name of the anonymous type of a declaration, which `owner` encloses unless it is global. */
export function nameAnonymousType(
  surroundings: Surroundings,
  { document, name }: TypeDeclarer,
  owner: string | undefined,
): string {
  if (!document) return name;
  const { anonymousRegex, anonymousRegexTrace } = surroundings.optionsFor(document);
  const stack = new RegexStack(anonymousRegex, anonymousRegexTrace ? surroundings.trace : undefined);
  const path = owner === undefined ? name : `${owner}/${name}`;
  return stack.apply("anonymous type", `${document.location} ${document.targetNamespace} ${path}`) || name;
}

/** Does what `--preserve-anonymous` and `--show-anonymous` ask for. */
export function reportAnonymousTypes(surroundings: Surroundings, { declarers }: Inventory): void {
  const unlisted: TypeDeclarer[] = [];
  const describe = ({ kind, name }: TypeDeclarer): string => `the ${kind} "${name}" has an anonymous type`;
  const id = "anonymous-type";
  for (const declarer of declarers) {
    // The built-in schema of the `xml:` attributes is not the user's to change.
    if (!declarer.document || declarer.namespace === XML_NAMESPACE) continue;
    const { preserveAnonymous, showAnonymous } = surroundings.optionsFor(declarer.document);
    if (showAnonymous) {
      const severity = preserveAnonymous ? "error" : "warning";
      surroundings.report({ severity, id, message: describe(declarer), location: declarer.location });
    } else if (preserveAnonymous) unlisted.push(declarer);
  }
  const [first] = unlisted;
  if (!first) return;
  const others = unlisted.length > 1 ? `; --show-anonymous lists all ${unlisted.length}` : "";
  const message = `${describe(first)}, which --preserve-anonymous forbids${others}`;
  surroundings.report({ severity: "error", id, message, location: first.location });
}
