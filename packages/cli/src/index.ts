export { run } from "./run.js";
export type { Streams } from "./run.js";
