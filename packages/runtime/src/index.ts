// What the other packages of the workspace use: the public entries, and the seams for other sources and outputs.
export { describeValue, literalContext, nearestName, quote, reasonOf } from "@xsdbind/datatypes";
export * from "./public.js";
export * from "./v1.js";
export { type ExpandedName, NameTable } from "./core/content/name-table.js";
export type { NoInference, TypeDescriptor } from "./core/descriptors/descriptors.js";
export type { SoapMessages, SoapVersion } from "./core/descriptors/services.js";
export type { EngineContext } from "./core/engine/context.js";
export { readingEngine } from "./core/engine/aliasing-engine.js";
export { Engine } from "./core/engine/engine.js";
export { type FastPath, WITHOUT_FAST_PATHS } from "./core/engine/fast-paths.js";
export type { Frame } from "./core/engine/frame.js";
export type { Observer, ObserverSource, TypeChooser } from "./core/engine/observer.js";
export { refusal } from "./core/issues/issue.js";
export { IssueLog, logFor } from "./core/issues/issue-log.js";
export {
  BOOLEAN,
  checkOptions,
  isArrayOf,
  isText,
  limitOf,
  oneOf,
  type OptionRule,
  type OptionRules,
  PARSE_OPTIONS,
} from "./core/issues/options.js";
export { inNamespace, joinWithOr } from "./core/issues/wording.js";
export { SERIALIZE_OPTIONS } from "./core/write/serialize-options.js";
export { isFields, isObject } from "./core/model/fields.js";
export { isAnyType } from "./core/model/any-element.js";
export type { ElementPlan } from "./core/plan/element-plan.js";
export { planOf } from "./core/plan/plans.js";
export { rootPlanOf } from "./core/plan/root-plan.js";
export type { TypePlan } from "./core/plan/type-plan.js";
export type { BuildListener } from "./core/read/build-listener.js";
export { modelSink } from "./core/read/model-sink.js";
export { readWhole } from "./core/read/parse.js";
export { isXmlInput, textOrBytesOf } from "./core/read/xml-input.js";
export type { Field } from "./core/content/field.js";
export { entriesIn, type Member, memberOf } from "./core/walk/member.js";
export { writeAnyElement } from "./core/write/any-nodes.js";
export { rootRoundTripOf } from "./core/write/document-writer.js";
export { Emitter } from "./core/write/emitter.js";
export { ModelWriter, writeWhole } from "./core/write/model-writer.js";
export { AnyElementOutput, type Output } from "./core/write/output.js";
export { nameOfType, subtypesOf, tagOf } from "./core/plan/subtypes.js";
export { likelyRoots } from "./features/sample/likely-roots.js";
export { Feeder, streamLogFor } from "./features/streams/feeder.js";
export { SIGNAL } from "./features/streams/source.js";
