import { Cursor } from "../content/cursor.js";
import type { EngineContext } from "./context.js";
import { describeExpected, describeTerms, requiredTerms } from "./expected.js";
import type { Frame } from "./frame.js";

/** Reports what an ending element lacks. */
export function checkComplete(engine: EngineContext, frame: Frame): void {
  const cursor =
    frame.isDisordered && frame.runs && frame.unknown !== "error"
      ? replayInOrder(engine, frame)
      : frame.cursor;
  if (!cursor || cursor.canEnd() || frame.excusesGap) return;
  const required = requiredTerms(cursor);
  const expected = describeTerms(required.length > 0 ? required : cursor.expected());
  engine.report("missing-element", `found the end of <${frame.local}>, expected ${expected}`);
}

/** A wrong order is tolerated only if the order in which the children will be written is right. */
function replayInOrder(engine: EngineContext, frame: Frame): Cursor | undefined {
  const { model } = frame.type;
  const cursor = new Cursor(model.start);
  for (const run of frame.runs?.toSorted((a, b) => a.field.position - b.field.position) ?? []) {
    for (let done = 0; done < run.count; done++) {
      if (cursor.step(run.namespace, run.local)) continue;
      const required = requiredTerms(cursor);
      const expected = required.length > 0 ? describeTerms(required) : describeExpected(frame, cursor);
      const message = `found <${run.local}>, expected ${expected}; no order of the children is valid`;
      engine.report(required.length > 0 ? "missing-element" : "unexpected-element", message);
      return undefined;
    }
  }
  return cursor;
}
