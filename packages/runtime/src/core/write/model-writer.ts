import type { XmlWriter } from "@xsdbind/xml";
import type { Field } from "../content/field.js";
import type { BareDescriptor } from "../descriptors/descriptors.js";
import { Engine } from "../engine/engine.js";
import { usesFastPath } from "../engine/fast-paths.js";
import type { ParseOptions } from "../issues/options.js";
import { type RoundTrip, roundTripOf } from "../model/round-trip.js";
import type { NamespaceMove } from "../model/schema-hints.js";
import { planRoots, type RootPlan } from "../plan/root-plan.js";
import { type Member, memberOf } from "../walk/member.js";
import { writeAnyElement } from "./any-nodes.js";
import { DirectWriter } from "./direct-writer.js";
import { writeElement } from "./element-writer.js";
import { Emitter, type EmitterSetup } from "./emitter.js";
import type { Gap } from "./gap.js";
import { moved, versionMoveOf } from "./version-move.js";

export interface WriterSetup extends Omit<EmitterSetup, "schema" | "checker"> {
  readonly roots: RootPlan;
  /** What a fragment refers to may be elsewhere. */
  readonly isFragment?: boolean;
  /** What validation lets through. Only `validate` has that option; by default nothing. */
  readonly unknown?: ParseOptions["unknown"];
  readonly gap?: Gap | undefined;
  /** What stands behind the output, if elements may be written to it directly while `holdsBack` is false. */
  readonly bytes?: { readonly writer: XmlWriter; readonly holdsBack: () => boolean };
  /** Hears of each value just before its element starts. */
  readonly onMember?: ((member: Member) => void) | undefined;
}

/** Writes the values of a model's fields, each in the way that its kind asks for. */
export class ModelWriter {
  readonly emitter: Emitter;
  private readonly setup: WriterSetup;
  private readonly direct: DirectWriter | undefined;
  private versionMove: NamespaceMove | undefined = undefined;

  constructor(setup: WriterSetup) {
    const { roots, log, options, output, xmlVersion, bytes, isFragment, unknown } = setup;
    const checker =
      options.validate === false
        ? undefined
        : new Engine({ roots, log, options: { ...options, unknown, invalid: undefined }, isFragment });
    this.emitter = new Emitter({ schema: roots.schema, log, options, output, checker, xmlVersion });
    this.setup = setup;
    const isStyled = options.cdata || options.selfClosing === false || options.prefixes === false;
    const isDirect =
      !isStyled && usesFastPath(options, "direct-writing") && DirectWriter.fitsLimits(this.emitter.limits);
    this.direct = isDirect && bytes ? new DirectWriter(this.emitter, bytes.writer, setup.gap) : undefined;
  }

  /**
   * Writes the value of a field, or one item of its array; if it has children, only its start.
   * @param held The round-trip data that the parent holds for it.
   */
  write(field: Field, entry: unknown, held?: RoundTrip): void {
    const { emitter } = this;
    const { gap, roots } = this.setup;
    if (field === roots.field && roots.anyName) {
      const name = emitter.options.rootName ?? roundTripOf(Object(entry))?.document?.rootName;
      if (name) field = planRoots(roots.anyName.element!.descriptor as BareDescriptor, name).field;
    }
    if (gap !== undefined && entry === gap) {
      gap.field = field;
      return emitter.traversal.descend(gap);
    }
    const direct = this.setup.bytes?.holdsBack() ? undefined : this.direct;
    if (!field.isTagged && held === undefined && direct?.write(field.first!, entry)) return;
    const member = memberOf(field, entry);
    const { child, value } = member;
    if (field.isTagged && child) {
      held = roundTripOf(entry as object);
      if (held === undefined && direct?.write(child, value)) return;
    }
    if (child) this.setup.onMember?.(member);
    if (member.is === "text") emitter.text(member.value);
    else if (member.is === "any") writeAnyElement(emitter, member.value, { child });
    else if (member.is === "misfit" && !child) emitter.report(member.code, member.message);
    else
      writeElement(
        this,
        member,
        this.upToDate(member, member.is === "object" ? roundTripOf(member.value) : held),
      );
  }

  /** Round-trip data as it holds under the version of the schema that is written. */
  private upToDate({ child, value }: Member, roundTrip: RoundTrip | undefined): RoundTrip | undefined {
    if (!roundTrip) return undefined;
    // A type alone does not tell which namespaces its schema knows.
    const { anyName, schema } = this.setup.roots;
    if (this.emitter.current.depth === 0 && !anyName)
      this.versionMove = versionMoveOf(value, roundTrip, child!.element!.namespace, schema);
    return this.versionMove ? moved(roundTrip, this.versionMove) : roundTrip;
  }
}

/** Writes all that `start` begins, and throws one `XsdError` if there was any issue. */
export function writeWhole(emitter: Emitter, start: () => void): void {
  emitter.log.guard(
    () => {
      start();
      emitter.traversal.finish();
      emitter.current.checker?.endDocument();
    },
    () => emitter.path(),
  );
}
