// For the command and the playground, which meet messages of any operation. It is not public.
export { sideOf } from "../side.js";
export { versionOf } from "../versions.js";
export { type AnyMessage, type BoundOperation, operationsIn } from "./any-message.js";
export { decodeAnyMessage } from "./decode-any-message.js";
export { formatMessage, sampleRequest } from "./sample-request.js";
