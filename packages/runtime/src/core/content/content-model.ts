import type {
  ComplexTypeDefinition,
  DeclarationDefinition,
  ParticleDefinition,
} from "../descriptors/definitions.js";
import type { BareElement } from "../descriptors/descriptors.js";
import type { ElementPlan } from "../plan/element-plan.js";
import { Child, createField, type Field } from "./field.js";
import { NameTable } from "./name-table.js";
import { numberParticles, Particle } from "./particle.js";
import { State } from "./state.js";
import { allowsName } from "./wildcards.js";

/** An element declaration or a wildcard, and the leaf that it stands at. */
export interface Term {
  readonly leaf: Particle;
  readonly child: Child;
}

/** Plans the declarations that particles name. */
export interface DeclarationPlanner {
  local(namespace: string, local: string, definition: DeclarationDefinition): ElementPlan;
  global(descriptor: BareElement): ElementPlan;
}

/** The particles of a type and the fields that they fill. Its states are made as documents reach them. */
export class ContentModel {
  readonly root: Particle;
  readonly isEmpty: boolean;
  /** In the order in which the particles first name them. */
  readonly fields = new Map<string, Field>();
  readonly textField: Field | undefined;
  readonly leaves: readonly Particle[];
  readonly termsByName = new NameTable<Term[]>();
  readonly wildcardTerms: Term[] = [];
  /** What takes an element that the particles cannot, and whether only once they have ended. */
  readonly open: { readonly child: Child; readonly isSuffix: boolean } | undefined;
  /** In XSD 1.1, a wildcard does not compete with a declaration. */
  readonly prefersElements: boolean;
  readonly start: State;
  private readonly planner: DeclarationPlanner;
  private readonly states = new Map<Particle, State>();

  /** `sources` are the types whose own content follows one another, bases first. */
  constructor(
    sources: readonly ComplexTypeDefinition[],
    mixedField: string | undefined,
    planner: DeclarationPlanner,
  ) {
    this.planner = planner;
    this.textField = mixedField === undefined ? undefined : this.fieldNamed(mixedField, true, true);
    if (this.textField) this.textField.holdsText = true;
    const parts = sources.flatMap(({ content, namespace = "" }) =>
      content ? [this.build(content, namespace, this.textField)] : [],
    );
    const { openContent, schema } = sources.at(-1) ?? {};
    this.prefersElements = schema?.version === "1.1";
    this.open = openContent && {
      child: new Child(undefined, openContent, this.fieldNamed(openContent.field, true, false)),
      isSuffix: openContent.suffix ?? false,
    };
    this.isEmpty = parts.length === 0 && !openContent;
    this.root = joinParts(parts);
    this.leaves = numberParticles(this.root);
    this.indexTerms();
    this.start = new State(this, undefined);
  }

  /** Whether one of this model's wildcards takes a name. */
  allows({ wildcard }: Child, namespace: string, local: string): boolean {
    if (!wildcard || !allowsName(wildcard, "elements", namespace, local)) return false;
    return !wildcard.notSiblings || !this.termsByName.get(namespace, local);
  }

  /** The state after an element at this leaf. */
  stateAt(leaf: Particle): State {
    let state = this.states.get(leaf);
    if (!state) this.states.set(leaf, (state = new State(this, leaf)));
    return state;
  }

  private build(definition: ParticleDefinition, namespace: string, items: Field | undefined): Particle {
    const { min = 1, max = 1 } = definition;
    const group = (
      kind: Particle["kind"],
      members: readonly ParticleDefinition[],
      name?: string,
    ): Particle => {
      const field = items ?? (name === undefined ? undefined : this.fieldNamed(name, true, true));
      const particles = members.map((member) => this.build(member, namespace, field));
      return new Particle(kind, min, max, particles);
    };
    if ("sequence" in definition) return group("sequence", definition.sequence, definition.items);
    if ("choice" in definition) return group("choice", definition.choice, definition.items);
    if ("all" in definition) return group("all", definition.all, definition.items);

    const { field: name, array = max > 1, tagged = false, as } = definition;
    const fieldOr = (defaultName: string): Field =>
      items ?? this.fieldNamed(name ?? defaultName, array, tagged);
    if ("any" in definition) {
      return new Particle("leaf", min, max, [], [new Child(undefined, definition, fieldOr("any"))]);
    }
    const head =
      "ref" in definition
        ? this.planner.global(definition.ref)
        : this.planner.local(definition.namespace ?? namespace, definition.element, definition);
    const field = fieldOr(head.local);
    const substitutes = "ref" in definition ? (definition.ref.definition.substitutes ?? []) : [];
    return new Particle(
      "leaf",
      min,
      max,
      [],
      [
        new Child(head, undefined, field, as),
        ...substitutes.map(
          (each) => new Child(this.planner.global(each), undefined, field, as === "any" ? as : undefined),
        ),
      ],
    );
  }

  private fieldNamed(name: string, isArray: boolean, isTagged: boolean): Field {
    let field = this.fields.get(name);
    if (!field) this.fields.set(name, (field = createField(name, isArray, isTagged)));
    return field;
  }

  private indexTerms(): void {
    const repeating = new Set<Term[]>();
    for (const leaf of this.leaves) {
      const repeats = leaf.path.some((particle) => particle.max > 1);
      const isRequired = leaf.path.every(
        ({ kind, min, particles }) => min > 0 && (kind !== "choice" || particles.length === 1),
      );
      for (const child of leaf.children) {
        if (isRequired) child.field.isOptional = false;
        if (!child.element) {
          this.wildcardTerms.push({ leaf, child });
          continue;
        }
        const { namespace, local, isFixed } = child.element;
        if (isFixed && !child.field.isArray && !child.field.isTagged && child.form === "value") {
          child.field.isImplied ||= leaf.path.every(({ kind, min }) => min > 0 && kind !== "choice");
        }
        const terms = this.termsByName.get(namespace, local) ?? [];
        terms.push({ leaf, child });
        this.termsByName.set(namespace, local, terms);
        const isSecond = terms.length > 1 && (child.field.isArray || terms[0]?.child.field !== child.field);
        if (repeats || isSecond) repeating.add(terms);
      }
    }
    for (const [index, terms] of [...repeating].entries())
      for (const { child } of terms) child.repeatIndex = index;
  }
}

/** An extension follows its base's content, but an `all` joins its base's `all` (XSD 1.1 Part 1, 3.4.2.3.3). */
function joinParts(parts: readonly Particle[]): Particle {
  const last = parts.at(-1);
  if (last && parts.length === 1) return last;
  if (!last || parts.some(({ kind }) => kind !== "all")) return new Particle("sequence", 1, 1, parts);
  const min = Math.max(...parts.map((part) => part.min));
  return new Particle(
    "all",
    min,
    1,
    parts.flatMap(({ particles }) => particles),
  );
}
