// The entry `xsdbind/soap`.
export type { SoapBinding, SoapOperation } from "@xsdbind/runtime";
