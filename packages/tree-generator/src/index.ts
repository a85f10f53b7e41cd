export { generateTree } from "./generate-tree.js";
