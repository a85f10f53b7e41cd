// Part 1, 3.4.2 and 3.4.3: the content type of a complex type, from its base and what it adds.
import { childOf, type SchemaNode } from "../check/schema-node.js";
import { refuseNewer } from "../diagnostics/newer-constructs.js";
import { describeType } from "../diagnostics/wording.js";
import type { ContentType, ModelGroup, Particle, TypeDefinition } from "../graph/graph.js";
import { isEmptiable } from "../graph/queries.js";
import type { BuildContext } from "./build-context.js";
import { isFacet } from "./facets.js";
import { buildOpenContent } from "./open-content.js";
import { buildParticle, occurrenceOf } from "./particles.js";
import { componentOf } from "./properties.js";
import { buildRestriction, buildSimpleType } from "./simple-types.js";

export function buildSimpleContent(
  body: SchemaNode,
  base: TypeDefinition | undefined,
  context: BuildContext,
): ContentType | undefined {
  const child = childOf(body, "simpleType");
  const ownType = child && buildSimpleType(child, context);
  if (!base || (child && !ownType)) return undefined;
  if (base.kind === "simpleType") {
    if (body.tag === "extension") return { kind: "simple", type: base };
    return refuseBase(body, base, "is simple; expected <extension>, or a complex type to restrict", context);
  }
  const { content } = base;
  const mayBeText = content.kind === "elements" && content.mixed && isEmptiable(content.particle);
  const start = content.kind === "simple" ? (ownType ?? content.type) : mayBeText && ownType;
  if (!start) {
    const isRepairable = mayBeText && body.tag === "restriction";
    const remedy = isRepairable ? "a <simpleType> in the restriction" : "<complexContent>";
    return refuseBase(body, base, `has no simple content; expected ${remedy}`, context);
  }
  return {
    kind: "simple",
    type: body.children.some(isFacet) ? buildRestriction(body, body, start, context) : start,
  };
}

export function buildComplexContent(
  body: SchemaNode,
  base: TypeDefinition | undefined,
  mixed: boolean,
  context: BuildContext,
): ContentType | undefined {
  const content = buildExplicitContent(body, base, mixed, context);
  const openContent = content && content.kind !== "simple" && buildOpenContent(body, content, context);
  if (!openContent) return content;
  return content.kind === "elements"
    ? { ...content, openContent }
    : {
        kind: "elements",
        mixed: false,
        particle: groupOf("sequence", [], body),
        ownParticle: undefined,
        openContent,
      };
}

function buildExplicitContent(
  body: SchemaNode,
  base: TypeDefinition | undefined,
  mixed: boolean,
  context: BuildContext,
): ContentType | undefined {
  const ownParticle = buildOwnParticle(body, context);
  if (!base) return undefined;
  if (base.kind === "simpleType")
    return refuseBase(body, base, "is simple; expected <simpleContent>", context);
  const inherited = base.content;
  if (body.tag !== "extension" || inherited.kind === "empty") {
    if (!ownParticle && !mixed) return { kind: "empty" };
    return { kind: "elements", mixed, particle: ownParticle ?? groupOf("sequence", [], body), ownParticle };
  }
  if (inherited.kind === "simple") {
    if (ownParticle)
      return refuseBase(body, base, "has simple content, to which no elements can be added", context);
    if (context.version === "1.1") {
      // 1.1 makes this content empty (3.4.2.3.3, clause 4.2.1), which no extension of simple content may be.
      const message = `the base ${describeType(base)} has simple content; expected <simpleContent>`;
      context.report.violation("invalid-base", body.location, message);
    }
    return inherited;
  }
  if ((ownParticle || mixed) && mixed !== inherited.mixed) {
    const message = `${describeType(base)} is ${inherited.mixed ? "" : "not "}mixed; expected the same of its extension`;
    context.report.violation("mixed-mismatch", body.location, message);
  }
  const particle = ownParticle
    ? extendParticle(inherited.particle, ownParticle, body, context)
    : inherited.particle;
  return { ...inherited, mixed: mixed || inherited.mixed, particle, ownParticle };
}

/** XSD 1.1 part 1, 3.4.2.3.3, clause 4.2.3. */
function extendParticle(
  inherited: Particle,
  own: Particle,
  body: SchemaNode,
  { version, report }: BuildContext,
): Particle {
  if (inherited.term.kind === "all" && own.term.kind === "all") {
    if (version === "1.1") {
      return { ...groupOf("all", [...inherited.term.particles, ...own.term.particles], body), min: own.min };
    }
    refuseNewer("an extension of <all> by <all>", body.location, report);
  }
  return groupOf("sequence", [inherited, own], body);
}

function buildOwnParticle(body: SchemaNode, context: BuildContext): Particle | undefined {
  const node = childOf(body, "group", "all", "choice", "sequence");
  if (!node) return undefined;
  const particle = buildParticle(node, context);
  // A required choice of nothing is not empty content: nothing satisfies it.
  const isBare = node.tag !== "group" && node.children.length === 0;
  return isBare && (node.tag !== "choice" || occurrenceOf(node, "minOccurs") === 0) ? undefined : particle;
}

function groupOf(kind: ModelGroup["kind"], particles: readonly Particle[], body: SchemaNode): Particle {
  const term = {
    kind,
    ...componentOf(body),
    documentation: undefined,
    name: undefined,
    particles,
  } as const;
  return { location: body.location, min: 1, max: 1, term, documentation: undefined };
}

function refuseBase(
  body: SchemaNode,
  base: TypeDefinition,
  fault: string,
  { report }: BuildContext,
): undefined {
  report.error("invalid-base", body.location, `the base ${describeType(base)} ${fault}`);
  return undefined;
}
