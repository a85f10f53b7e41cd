export { run } from "./run.js";
export type { Streams } from "./terminal/streams.js";
