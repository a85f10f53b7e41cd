// The entry `xsdbind/soap`.
export type { SoapBinding, SoapOperation } from "@xsdbind/runtime";
export { SoapHttpError, SoapResponseError } from "./errors.js";
export { SoapFault, type SoapFaultInit } from "./fault.js";
export type { SoapInput, SoapMessage } from "./http/packaging.js";
export {
  decodeRequest,
  decodeResponse,
  type EncodeOptions,
  encodeRequest,
  encodeResponse,
} from "./messages.js";
export type { CallOptions, ClientOptions, SoapClient } from "./client/client-types.js";
export { createClient } from "./client/create-client.js";
export { createHandler } from "./handler/create-handler.js";
export type { HandlerContext, HandlerOptions, SoapImplementation } from "./handler/handler-types.js";
export { addressing, type AddressingOptions } from "./middleware/addressing.js";
export type { SoapMiddleware } from "./middleware/middleware.js";
export { usernameToken, type UsernameTokenOptions } from "./middleware/username-token.js";
