// What the other packages of the workspace use: the public entries, and the seams for other sources and outputs.
export { AnyRecorder } from "./engine/any-recorder.js";
export { emitAnyElement } from "./pack.js";
export * from "./v1.js";
export type { Output } from "./write/emitter.js";
export { Engine } from "./engine/engine.js";
export { type Frame, pathOf } from "./engine/frame.js";
export { dynamicTypeOf } from "./model/dynamic-type.js";
export { describeValue, isFields, isObject } from "./model/fields.js";
export { walk } from "./pack.js";
export { rootPlanOf } from "./plan/root-plan.js";
export type { TypePlan } from "./plan/type-plan.js";
export { ObjectBuilder } from "./read/object-builder.js";
export { isXmlInput, logFor, readWhole } from "./read/parse.js";
export { rootNoteOf } from "./write/document-writer.js";
export { writeMember } from "./write/element-writer.js";
export { Emitter } from "./write/emitter.js";
export type { NoInference } from "./write/serialize.js";
export { Feeder } from "./stream/feeder.js";
