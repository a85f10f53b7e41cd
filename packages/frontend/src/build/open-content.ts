// XSD 1.1 part 1, 3.4.2.3.3, clauses 5 and 6.
import { childOf, flagOf, type SchemaNode } from "../check/schema-node.js";
import type { ContentType, OpenContent } from "../graph/graph.js";
import type { BuildContext } from "./build-context.js";
import { buildWildcard, uniteWildcards } from "./wildcards.js";

/** The open content in effect, for a type that would otherwise have `content`. */
export function buildOpenContent(
  body: SchemaNode,
  content: ContentType,
  context: BuildContext,
): OpenContent | undefined {
  const inherited = content.kind === "elements" ? content.openContent : undefined;
  const node = childOf(body, "openContent") ?? defaultFor(body, content);
  if (!node) return inherited;
  const mode = (node.attributes.get("mode") ?? "interleave") as OpenContent["mode"] | "none";
  const any = childOf(node, "any");
  if (mode === "none") {
    const message = '<any> is not allowed in an <openContent> with mode="none"';
    if (any) context.report.violation("unexpected-element", any.location, message);
    return inherited;
  }
  if (!any) context.report.error("missing-element", node.location, `<${node.tag}> needs a child <any>`);
  const wildcard = any && uniteWildcards(buildWildcard(any, context), inherited?.wildcard);
  return wildcard && { mode, wildcard };
}

function defaultFor({ source }: SchemaNode, content: ContentType): SchemaNode | undefined {
  const node = source.defaultOpenContent;
  return node && (content.kind !== "empty" || flagOf(node, "appliesToEmpty")) ? node : undefined;
}
