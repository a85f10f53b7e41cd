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
