export { generateSkeletons } from "./generate-skeletons.js";
export { generateDriver } from "./samples/driver.js";
export { generateImplementation } from "./samples/implementation.js";
export { readTypeMap } from "./type-map/read-type-map.js";
export { TypeMapError } from "./type-map/tokens.js";
export { type ModuleFinder, TypeMap } from "./type-map/type-map.js";
