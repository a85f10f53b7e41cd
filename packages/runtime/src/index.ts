// What the other packages of the workspace use: the public entries, and the seams for other sources and outputs.
export { AnyRecorder } from "./engine/any-recorder.js";
export { emitAnyElement } from "./pack.js";
export * from "./v1.js";
export type { Output } from "./write/emitter.js";
