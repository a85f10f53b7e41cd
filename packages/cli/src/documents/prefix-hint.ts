import { select } from "@xsdbind/dom";
import { XML_NAMESPACE } from "@xsdbind/xml";

/** A string literal, or a name with what tells whether it is a name test: an axis before it, a colon or bracket after. */
const NAMES =
  /"[^"]*"|'[^']*'|(@\s*|attribute::|\$|(?<!:):(?!:))?([\p{L}_][\p{L}\p{N}\p{M}_.·-]*)(?=(\s*[:(])?)/gu;

/**
 * Why an expression may have found nothing: in XPath 1.0 a name without a prefix is in no namespace, whatever the
 * document's default is. Undefined if the document has none of its bare names only in a namespace.
 */
export function prefixHint(
  xpath: string,
  document: object,
  namespaces: Readonly<Record<string, string>>,
): string | undefined {
  const bound = Object.entries({ ...namespaces, xml: XML_NAMESPACE });
  const added: [string, string][] = [];
  const amended = xpath.replace(NAMES, (text: string, before = "", name?: string, after?: string) => {
    if (name === undefined || after !== undefined || before === "$" || before === ":") return text;
    const axis = before === "" ? "//" : "//@";
    const namespace = String(select(document, `namespace-uri(${axis}*[local-name() = '${name}'])`));
    if (namespace === "" || select(document, `boolean(${axis}${name})`)) return text;
    let prefix = [...bound, ...added].find(([, each]) => each === namespace)?.[0];
    if (prefix === undefined) {
      prefix = `ns${added.length + 1}`;
      while (prefix in namespaces) prefix += "_";
      added.push([prefix, namespace]);
    }
    return `${before}${prefix}:${name}`;
  });
  if (amended === xpath) return undefined;
  const options = added.map(([prefix, namespace]) => `--namespace ${prefix}=${namespace} `).join("");
  const quote = amended.includes("'") ? '"' : "'";
  return `a name without a prefix is in no namespace; try ${options}${quote}${amended}${quote}`;
}
