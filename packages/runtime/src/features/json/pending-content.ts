import type { IssueLog } from "../../core/issues/issue-log.js";
import type { CommonOptions } from "../../core/issues/options.js";
import type { AnyElement } from "../../core/model/any-element.js";
import { describeHookFault, hasCustomContent } from "../../core/model/custom-content.js";
import type { Fields } from "../../core/model/fields.js";
import type { TypePlan } from "../../core/plan/type-plan.js";
import { pack } from "../operations/pack.js";

interface Entry {
  readonly object: Fields;
  readonly type: TypePlan;
  /** Undefined if the content came as fields, as that of a literal does. */
  readonly content: AnyElement | undefined;
  readonly path: string;
}

/** Holds back the content of custom classes until it is validated, as `readContent` is promised. */
export class PendingContent {
  private readonly entries: Entry[] = [];

  add(object: Fields, type: TypePlan, content: AnyElement | undefined, path: string): void {
    // Hides the class's method, so that the writer sees what came in.
    Object.defineProperty(object, "writeContent", { value: content && (() => content), configurable: true });
    this.entries.push({ object, type, content, path });
  }

  handOver(log: IssueLog, { limits }: CommonOptions): void {
    for (const entry of this.entries.toReversed()) {
      const { object, path } = entry;
      const content = entry.content ?? takeFields(entry, limits);
      delete object["writeContent"];
      try {
        if (content && hasCustomContent(object)) object.readContent(content);
      } catch (error) {
        log.abort("invalid-value", describeHookFault("readContent", error), path);
      }
    }
  }
}

function takeFields({ object, type }: Entry, limits: CommonOptions["limits"]): AnyElement | undefined {
  if (type.descriptor.kind === "simple") return undefined;
  const content = pack(type.descriptor, object, { validate: false, limits });
  const blank = type.instantiate();
  for (const { name } of type.fields) object[name] = blank[name];
  return content;
}
