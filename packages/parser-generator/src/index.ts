export { generateSkeletons } from "./generate-skeletons.js";
