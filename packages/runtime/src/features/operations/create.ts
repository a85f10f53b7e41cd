import type { SimpleType } from "@xsdbind/datatypes";
import type { Field } from "../../core/content/field.js";
import type { Descriptor, NoInference } from "../../core/descriptors/descriptors.js";
import { type IssueLog, logFor } from "../../core/issues/issue-log.js";
import { propertyPath } from "../../core/issues/path.js";
import type { Fields } from "../../core/model/fields.js";
import { roundTripOf } from "../../core/model/round-trip.js";
import { rootPlanOf } from "../../core/plan/root-plan.js";
import type { TypePlan } from "../../core/plan/type-plan.js";
import type { ValueSlot } from "../../core/plan/value-slot.js";
import { giveAttribute } from "../../core/walk/defaults.js";
import { unknownKeysOf } from "../../core/walk/dynamic-type.js";
import { attributeIn } from "../../core/walk/loose-inputs.js";
import { entryOf, type Member, memberOf } from "../../core/walk/member.js";
import { type Steps, TreeConversion } from "../../core/walk/tree-conversion.js";

/**
 * Builds instances from a plain literal, at any depth, converting its simple values. Instances inside it
 * are used as they are. Checks JavaScript types only, so that the result may be completed later.
 * @throws XsdError for a value of the wrong type, a key that is no field, or a literal that contains itself.
 * @example
 * ```ts examples/first-order/main.ts
 * order.line.push(create(LineSchema, { item: "Ink", quantity: 2, unitPrice: "4.95" }));
 * ```
 */
export function create<Value, Input>(
  descriptor: Descriptor<Value, Input>,
  literal: NoInference<Value | Input>,
): Value {
  const { field } = rootPlanOf(descriptor);
  const creation = new Creation(logFor({}));
  return creation.conversion.run(() => creation.entry(field, literal, "")) as Value;
}

class Creation {
  readonly conversion: TreeConversion;
  /** A literal that is met again gives the same instance. */
  private readonly finished = new Map<Fields, { readonly instance: Fields; readonly type: TypePlan }>();

  constructor(log: IssueLog) {
    this.conversion = new TreeConversion(log, Infinity, "");
  }

  entry(field: Field, entry: unknown, path: string): unknown {
    const member = memberOf(field, entry);
    return entryOf(
      field,
      member,
      this.value(member, field.isTagged && member.child ? propertyPath(path, "value") : path),
    );
  }

  private value(member: Member, path: string): unknown {
    if (member.is === "misfit") return this.conversion.log.report(member.code, member.message, path);
    if (member.is === "simple") return this.simple(member.child.representation, member.value, path);
    const declared = member.child?.element?.type;
    if (member.is === "object") return this.object(member.value, member.type, declared!, path);
    const holdsAttributes = member.is === "nil" && member.child.form === "object" && declared!.hasAttributes;
    return holdsAttributes ? declared!.instantiateNil(declared!) : member.value;
  }

  private object(literal: Fields, type: TypePlan, declared: TypePlan, path: string): Fields {
    const isNil = literal["$nil"] === true;
    // A nil value has no class; its round-trip data shows that it is no literal.
    if (literal instanceof type.Model! || (isNil && roundTripOf(literal))) return literal;
    const earlier = this.finished.get(literal);
    if (earlier?.type === type) return earlier.instance;
    const instance = isNil ? type.instantiateNil(declared) : type.instantiate();
    this.conversion.later(literal, path, this.fill(instance, literal, type, path));
    return instance;
  }

  private *fill(instance: Fields, literal: Fields, type: TypePlan, path: string): Steps {
    const { log } = this.conversion;
    log.reportAll("unknown-key", unknownKeysOf(literal, type, log.suggestions), path);
    this.fillValues(instance, literal, type, path);
    yield* this.conversion.fields(literal, instance, type, path, {
      convert: (field, entry, at) => this.entry(field, entry, at),
    });
    this.finished.set(literal, { instance, type });
  }

  private fillValues(instance: Fields, literal: Fields, type: TypePlan, path: string): void {
    const { attributes, simpleContent, anyAttribute } = type;
    const convert = ({ field, representation }: ValueSlot): unknown =>
      this.simple(representation, literal[field], propertyPath(path, field));
    for (const plan of attributes)
      if (attributeIn(plan, literal[plan.field]) !== undefined) giveAttribute(instance, plan, convert(plan));
    if (anyAttribute) {
      const { field } = anyAttribute;
      const others = literal[field] ?? [];
      if (Array.isArray(others)) instance[field] = [...others];
      else this.conversion.refuse(others, "an array of { name, value }", propertyPath(path, field));
    }
    if (simpleContent && literal[simpleContent.field] !== undefined)
      instance[simpleContent.field] = convert(simpleContent);
  }

  private simple(type: SimpleType, input: unknown, path: string): unknown {
    return this.conversion.valid(type.convert(input), path);
  }
}
