import { describeValue, Invalid, type SimpleType } from "@xsdbind/datatypes";
import type { Descriptor } from "../descriptors/descriptors.js";
import { describeItems } from "../engine/wording.js";
import type { IssueLog } from "../issues/issue-log.js";
import { AnyElement } from "../model/any-element.js";
import { dynamicTypeOf, unknownKeysOf } from "../model/dynamic-type.js";
import { type Fields, isFields, isObject } from "../model/fields.js";
import { mayBeDefault, needNote, noteOf } from "../model/note.js";
import { type Child, type Field, TEXT_KIND } from "../plan/child.js";
import { rootPlanOf } from "../plan/root-plan.js";
import type { TypePlan } from "../plan/type-plan.js";
import { logFor } from "../read/parse.js";
import type { NoInference } from "../write/serialize.js";

/**
 * Builds instances from a plain literal, at any depth, converting its simple values. Instances inside it
 * are used as they are. Checks JavaScript types only, so that the result may be completed later.
 * @throws XsdError for a value of the wrong type, a key that is no field, or a literal that contains itself.
 */
export function create<Value, Input>(
  descriptor: Descriptor<Value, Input>,
  literal: NoInference<Value | Input>,
): Value {
  const log = logFor({});
  const { field } = rootPlanOf(descriptor);
  return log.guard(
    () => new Creation(log).run(field, literal) as Value,
    () => "",
  );
}

interface Task {
  readonly literal: Fields;
  readonly instance: Fields;
  readonly type: TypePlan;
  readonly path: string;
  state: "waiting" | "open" | "done";
}

class Creation {
  private readonly log: IssueLog;
  /** The literals that were met in the one being filled. */
  private readonly met: Task[] = [];
  /** A literal that is met again gives the same instance. */
  private readonly made = new Map<Fields, Task>();

  constructor(log: IssueLog) {
    this.log = log;
  }

  run(root: Field, literal: unknown): unknown {
    const result = this.member(root, literal, "");
    // Depth first, so that the open tasks are those around the current one.
    const stack: [task: Task, isEnd: boolean][] = [];
    for (;;) {
      for (let task = this.met.pop(); task; task = this.met.pop()) stack.push([task, false]);
      const [task, isEnd] = stack.pop() ?? [];
      if (!task) break;
      if (isEnd) task.state = "done";
      if (task.state !== "waiting") continue;
      task.state = "open";
      stack.push([task, true]);
      this.fill(task);
    }
    return result;
  }

  private fill({ literal, instance, type, path }: Task): void {
    for (const fault of unknownKeysOf(literal, type, this.log.suggestions) ?? [])
      this.log.report("unknown-key", fault, path);
    const pathTo = (name: string): string => (path ? `${path}.${name}` : name);
    for (const { field, representation, preset } of type.attributes) {
      if (literal[field] === undefined) continue;
      const value = this.simple(representation, literal[field], pathTo(field));
      if (preset !== undefined && mayBeDefault(value, instance[field])) {
        (needNote(instance).given ??= []).push(field);
      }
      instance[field] = value;
    }
    const { simpleContent: slot, anyAttribute } = type;
    if (anyAttribute) {
      const attributes = literal[anyAttribute.field] ?? [];
      if (Array.isArray(attributes)) instance[anyAttribute.field] = [...attributes];
      else this.refuse(attributes, "an array of { name, value }", pathTo(anyAttribute.field));
    }
    if (slot && literal[slot.field] !== undefined) {
      instance[slot.field] = this.simple(slot.representation, literal[slot.field], pathTo(slot.field));
    }
    for (const field of type.fields) {
      const value = literal[field.name];
      const at = pathTo(field.name);
      if (value === undefined) continue;
      if (!field.isArray) instance[field.name] = this.member(field, value, at);
      else if (!Array.isArray(value)) this.refuse(value, "an array", at);
      else
        instance[field.name] = Array.from(value, (each: unknown, index) =>
          this.member(field, each, `${at}[${index}]`),
        );
    }
  }

  private member(field: Field, value: unknown, path: string): unknown {
    if (!field.isTagged) return field.first && this.element(field.first, value, path);
    const { kind, value: inner } = isObject(value) ? value : ({} as Fields);
    const child = typeof kind === "string" ? field.children.get(kind) : undefined;
    if (child) return { kind, value: this.element(child, inner, path ? `${path}.value` : "value") };
    if (kind === TEXT_KIND && field.holdsText)
      return typeof inner === "string" ? { kind, value: inner } : this.refuse(inner, "a string", path);
    return this.refuse(kind ?? value, describeItems(field), path);
  }

  private element(child: Child, value: unknown, path: string): unknown {
    const { form, element } = child;
    if (value === null && element?.nillable && form !== "any") {
      if (form !== "object" || !element.type.hasAttributes) return null;
      return this.object(element.type, { $nil: true }, path);
    }
    if (form === "value") return this.simple(child.representation, value, path);
    if (form !== "object" || !element)
      return value instanceof AnyElement ? value : this.refuse(value, "an AnyElement", path);
    return isFields(value) ? this.object(element.type, value, path) : this.refuse(value, "an object", path);
  }

  private object(declared: TypePlan, literal: Fields, path: string): unknown {
    const type = dynamicTypeOf(literal, declared);
    if (typeof type === "string") return this.log.report("unknown-type", type, path);
    if (type.definition && literal instanceof type.definition.class) return literal;
    // A nil value has no class; its note shows that it is no literal.
    if (literal["$nil"] === true && noteOf(literal)) return literal;
    const earlier = this.made.get(literal);
    if (earlier?.state === "open")
      return this.log.report("cyclic-object", "found an object inside itself, expected a tree", path);
    if (earlier?.type === type) {
      this.met.push(earlier);
      return earlier.instance;
    }
    const instance = literal["$nil"] === true ? type.instantiateNil(declared) : type.instantiate();
    const task: Task = { literal, instance, type, path, state: "waiting" };
    this.made.set(literal, task);
    this.met.push(task);
    return instance;
  }

  private simple(type: SimpleType, input: unknown, path: string): unknown {
    const value = type.convert(input);
    return value instanceof Invalid
      ? this.log.report(value.code, value.describe(this.log.suggestions), path)
      : value;
  }

  private refuse(found: unknown, expected: string, path: string): void {
    this.log.report("wrong-type", `found ${describeValue(found)}, expected ${expected}`, path);
  }
}
