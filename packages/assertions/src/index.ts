export { staticErrorOf } from "./expression.js";
export * from "./v1.js";
