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
export type {
  ComplexType,
  Descriptor,
  ElementDescriptor,
  RootChoice,
} from "./core/descriptors/descriptors.js";
export { formatIssue } from "./core/issues/format-issue.js";
export { type Issue, type IssueCode, XsdError } from "./core/issues/issue.js";
export {
  type AnyAttribute,
  type AnyComment,
  AnyElement,
  type AnyElementInit,
  type AnyInstruction,
  type AnyNode,
} from "./core/model/any-element.js";
export type { CustomContent } from "./core/model/custom-content.js";
export { isNil, type Nil } from "./core/model/nil.js";
export { valuesOf } from "./core/model/values-of.js";
export { type Changes, clone } from "./features/operations/clone.js";
export { create } from "./features/operations/create.js";
export { equals } from "./features/operations/equals.js";
export { type Kept, keptOf } from "./features/operations/kept-of.js";
export { type ClassOf, navigate, type Navigation } from "./features/operations/navigate.js";
export { pack, unpack } from "./features/operations/pack.js";
export { sample, type SampleOptions } from "./features/sample/sample.js";
export { textOf } from "./features/operations/text-of.js";
export { serializeToBytes, type SerializeToBytesOptions } from "./features/operations/serialize-to-bytes.js";
export type {
  StandardIssue,
  StandardResult,
  StandardSchema,
} from "./core/descriptors/standard-schema-types.js";
export type { Limits, ParseOptions } from "./core/issues/options.js";
export type { SerializeOptions } from "./core/write/serialize-options.js";
export { parse } from "./core/read/parse.js";
export type { XmlInput } from "./core/read/xml-input.js";
export { recover } from "./features/recovery/recover.js";
export type { Recovered } from "./features/recovery/recovered.js";
export { parseAsync } from "./features/streams/parse-async.js";
export { readRecords, type RecordReader } from "./features/streams/read-records.js";
export type { StreamOptions, XmlSource } from "./features/streams/source.js";
export { writeRecords, type WriteRecordsOptions } from "./features/streams/write-records.js";
export { update } from "./features/operations/update.js";
export { validate } from "./features/operations/validate.js";
export { serialize } from "./core/write/serialize.js";
export { createDocument, type SkeletonDocument } from "./features/skeletons/document.js";
export { Skeleton } from "./features/skeletons/skeleton.js";
export { type ParserMap, parserMap, type Wire, wire, type Wiring } from "./features/skeletons/wiring.js";
export { fromJson, type JsonValue, toJson } from "./features/json/json.js";
export type { RestoreOptions } from "./features/json/tree-reader.js";
export {
  fromBinary,
  readBinary,
  type StoreOptions,
  toBinary,
  writeBinary,
} from "./features/binary/binary.js";
export type { DataInput, DataOutput } from "./features/binary/data-stream.js";
export { XdrInput, XdrOutput } from "./features/binary/xdr.js";
