import type { Position } from "@xsdbind/xml";
import type { BareDescriptor } from "../../core/descriptors/descriptors.js";
import { readingEngine, withAliases } from "../../core/engine/aliasing-engine.js";
import { type Issue, type IssueCode, XsdError } from "../../core/issues/issue.js";
import { IssueLog } from "../../core/issues/issue-log.js";
import { checkOptions, PARSE_OPTIONS, type ParseOptions } from "../../core/issues/options.js";
import { type RootPlan, rootPlanOf } from "../../core/plan/root-plan.js";
import { modelSink } from "../../core/read/model-sink.js";
import { readWhole } from "../../core/read/parse.js";
import type { XmlInput } from "../../core/read/xml-input.js";
import type { Recovered } from "./recovered.js";
import { RecoveringEngine } from "./recovering-engine.js";
import { SlipKeeper } from "./slip-keeper.js";

const AliasingEngine = /* @__PURE__ */ withAliases(RecoveringEngine);

/**
 * Reads all that can be read of a document, valid or not, and keeps the rest for `keptOf` and for writing with
 * `validate: false`. The issues are those of `validate`, and have no limit unless `limits.issues` sets one.
 * @throws XsdError if the input is not well-formed, passes a limit or has another root, or if `onIssue` stops the work.
 * @example
 * ```ts examples/imperfect-document/main.ts
 * const { value, issues } = recover(runElement, "<run><title>Lake</title><calories>19.8</calories></run>");
 * console.log(value.title, value.calories, issues.length); // Lake undefined 1
 * ```
 */
export function recover<Value>(
  descriptor: BareDescriptor<Value>,
  input: XmlInput,
  options: Omit<ParseOptions, "unknown" | "invalid"> = {},
): { value: Recovered<Value>; issues: Issue[] } {
  checkOptions(options, PARSE_OPTIONS);
  const roots = rootPlanOf(descriptor);
  const issues = strictIssuesOf(roots, input, options);
  if (issues[0]?.code === "unexpected-root") throw new XsdError(issues);
  const slips = new SlipKeeper();
  const sink = modelSink(roots, options, slips);
  const engine = new (options.namespaceAliases ? AliasingEngine : RecoveringEngine)({
    roots,
    log: new SilentLog(undefined, Infinity),
    options: { ...options, unknown: "keep", invalid: "keep" },
    sink,
    slips,
  });
  readWhole(engine, input, options);
  return { value: sink.result as Recovered<Value>, issues };
}

/** A pass of its own, since only a strict one can tell a missing child from a wrong order, and give one issue a fault. */
function strictIssuesOf(roots: RootPlan, input: XmlInput, options: ParseOptions): Issue[] {
  let isStopped = false;
  const log = new IssueLog((issue) => {
    const answer = options.onIssue?.(issue);
    isStopped = answer === false || answer === "stop";
    return answer;
  }, options.limits?.issues ?? Infinity);
  try {
    const strict = { ...options, unknown: undefined, invalid: undefined };
    readWhole(readingEngine({ roots, log, options: strict }), input, options);
  } catch (error) {
    if (isStopped || !log.owns(error)) throw error;
  }
  return log.issues;
}

/** Minds only the faults that end the work. */
class SilentLog extends IssueLog {
  override report(): void {}

  override abort(code: IssueCode, message: string, path: string, position?: Position): never {
    super.report(code, message, path, position);
    throw new XsdError(this.issues);
  }
}
