// The entry `xsdbind/runtime`: what programs use beside their generated code.
export {
  type Codec,
  Decimal,
  type DecimalInput,
  type IntegerInput,
  QName,
  type QNameInput,
  type SimpleType,
  XsDate,
  type XsDateInput,
  XsDateTime,
  type XsDateTimeInput,
  XsDuration,
  type XsDurationInput,
  XsGDay,
  type XsGDayInput,
  XsGMonth,
  XsGMonthDay,
  type XsGMonthDayInput,
  type XsGMonthInput,
  XsGYear,
  type XsGYearInput,
  XsGYearMonth,
  type XsGYearMonthInput,
  XsTime,
  type XsTimeInput,
} from "@xsdbind/datatypes";
export { NamespaceScope } from "@xsdbind/xml";
export type { ComplexType, Descriptor, ElementDescriptor, RootChoice } from "./descriptors/descriptors.js";
export { formatIssue } from "./issues/format-issue.js";
export { type Issue, type IssueCode, XsdError } from "./issues/issue.js";
export {
  type AnyAttribute,
  type AnyComment,
  AnyElement,
  type AnyElementInit,
  type AnyInstruction,
  type AnyNode,
} from "./model/any-element.js";
export type { CustomContent } from "./model/custom-content.js";
export { isNil, type Nil } from "./model/nil.js";
export { valuesOf } from "./model/values-of.js";
export { type Changes, clone } from "./operations/clone.js";
export { create } from "./operations/create.js";
export { equals } from "./operations/equals.js";
export { type ClassOf, navigate, type Navigation } from "./operations/navigate.js";
export { pack, unpack } from "./operations/pack.js";
export { serializeToBytes, type SerializeToBytesOptions } from "./operations/serialize-to-bytes.js";
export type { StandardIssue, StandardResult, StandardSchema } from "./operations/standard-schema.js";
export type { Limits, ParseOptions, SerializeOptions } from "./options.js";
export { parse, type XmlInput } from "./read/parse.js";
export { parseAsync } from "./stream/parse-async.js";
export { readRecords, type RecordReader } from "./stream/read-records.js";
export type { StreamOptions, XmlSource } from "./stream/source.js";
export { writeRecords, type WriteRecordsOptions } from "./stream/write-records.js";
export { validate } from "./validate.js";
export { serialize } from "./write/serialize.js";
export { createDocument, type SkeletonDocument } from "./skeleton/document.js";
export { Skeleton } from "./skeleton/skeleton.js";
export { type ParserMap, parserMap, type Wire, wire, type Wiring } from "./skeleton/wiring.js";
export { fromJson, type JsonValue, toJson } from "./json/json.js";
export type { RestoreOptions } from "./json/tree-reader.js";
export { fromBinary, readBinary, type StoreOptions, toBinary, writeBinary } from "./binary/binary.js";
export type { DataInput, DataOutput } from "./binary/data-stream.js";
export { XdrInput, XdrOutput } from "./binary/xdr.js";
