import { isName, isNCName, isNmtoken } from "@xsdbind/xml";
import { builtinType } from "./lazy-simple-type.js";
import type { Definition } from "./rules.js";
import type { SimpleType } from "./simple-type.js";
import { base64Space, hexSpace } from "./spaces/binary-spaces.js";
import { booleanSpace } from "./spaces/boolean-space.js";
import { decimalSpace } from "./spaces/decimal-space.js";
import { floatSpace } from "./spaces/float-space.js";
import { bigIntegerSpace, type IntegerInput } from "./spaces/integer-space.js";
import { listOf } from "./spaces/list-space.js";
import { qNameSpace } from "./spaces/qname-space.js";
import { isLanguage, stringSpace, tokenSpace, uriSpace } from "./spaces/string-space.js";
import { calendarSpace, durationSpace, partialDurationSpace } from "./spaces/time-spaces.js";
import { unionOf } from "./spaces/union-space.js";
import type { ValueSpace } from "./spaces/value-space.js";
import { XsDate, type XsDateInput } from "./values/date.js";
import { toDateTime, XsDateTime, type XsDateTimeInput } from "./values/date-time.js";
import type { Decimal, DecimalInput } from "./values/decimal.js";
import type { XsDuration, XsDurationInput } from "./values/duration.js";
import { XsGDay, type XsGDayInput } from "./values/g-day.js";
import { XsGMonth, type XsGMonthInput } from "./values/g-month.js";
import { XsGMonthDay, type XsGMonthDayInput } from "./values/g-month-day.js";
import { XsGYear, type XsGYearInput } from "./values/g-year.js";
import { XsGYearMonth, type XsGYearMonthInput } from "./values/g-year-month.js";
import type { QName, QNameInput } from "./values/qname.js";
import { XsTime, type XsTimeInput } from "./values/time.js";

export { xsAnySimpleType } from "./lazy-simple-type.js";

/** Any text, as it stands. */
export const xsString: SimpleType<string, string> = /* @__PURE__ */ builtinType("string", () => ({
  space: stringSpace(),
}));

/** Text whose tabs and line breaks become spaces. */
export const xsNormalizedString: SimpleType<string, string> = /* @__PURE__ */ builtinType(
  "normalizedString",
  () => ({ base: xsString, whiteSpace: "replace" }),
);

/** Trimmed text with single spaces. */
export const xsToken: SimpleType<string, string> = /* @__PURE__ */ builtinType("token", () => ({
  base: xsNormalizedString,
  whiteSpace: "collapse",
}));

/** A language tag. */
export const xsLanguage: SimpleType<string, string> = /* @__PURE__ */ builtinType("language", () => ({
  base: xsToken,
  space: tokenSpace("a language tag (such as en-GB)", isLanguage),
}));

/** An XML name. */
export const xsName: SimpleType<string, string> = /* @__PURE__ */ builtinType("Name", () => ({
  base: xsToken,
  space: tokenSpace("an XML name", isName),
}));

/** An XML name without a colon. */
export const xsNCName: SimpleType<string, string> = /* @__PURE__ */ builtinType("NCName", () => ({
  base: xsName,
  space: tokenSpace("an XML name without a colon", isNCName),
}));

/** A run of name characters. */
export const xsNMTOKEN: SimpleType<string, string> = /* @__PURE__ */ builtinType("NMTOKEN", () => ({
  base: xsToken,
  space: tokenSpace("an XML name token", isNmtoken),
}));

/** One or more name tokens. */
export const xsNMTOKENS: SimpleType<string[], readonly string[]> = /* @__PURE__ */ builtinType(
  "NMTOKENS",
  () => ({ variety: listOf(xsNMTOKEN), minLength: 1 }),
);

/** A name that is unique in its document. */
export const xsID: SimpleType<string, string> = /* @__PURE__ */ builtinType("ID", () => ({
  base: xsNCName,
  role: "ID",
}));

/** A reference to an ID. */
export const xsIDREF: SimpleType<string, string> = /* @__PURE__ */ builtinType("IDREF", () => ({
  base: xsNCName,
  role: "IDREF",
}));

/** One or more references to IDs. */
export const xsIDREFS: SimpleType<string[], readonly string[]> = /* @__PURE__ */ builtinType(
  "IDREFS",
  () => ({ variety: listOf(xsIDREF), minLength: 1 }),
);

/** The name of an unparsed entity. */
export const xsENTITY: SimpleType<string, string> = /* @__PURE__ */ builtinType("ENTITY", () => ({
  base: xsNCName,
  role: "ENTITY",
}));

/** One or more names of unparsed entities. */
export const xsENTITIES: SimpleType<string[], readonly string[]> = /* @__PURE__ */ builtinType(
  "ENTITIES",
  () => ({ variety: listOf(xsENTITY), minLength: 1 }),
);

/** A URI or a relative reference. */
export const xsAnyURI: SimpleType<string, string> = /* @__PURE__ */ builtinType("anyURI", () =>
  primitive(uriSpace()),
);

/** A name in a namespace. */
export const xsQName: SimpleType<QName, QNameInput> = /* @__PURE__ */ builtinType("QName", () =>
  primitive(qNameSpace("QName")),
);

/** The name of a notation. */
export const xsNOTATION: SimpleType<QName, QNameInput> = /* @__PURE__ */ builtinType("NOTATION", () =>
  primitive(qNameSpace("NOTATION")),
);

/** "true" or "1", "false" or "0". */
export const xsBoolean: SimpleType<boolean, boolean> = /* @__PURE__ */ builtinType("boolean", () =>
  primitive(booleanSpace()),
);

/** An exact decimal number. */
export const xsDecimal: SimpleType<Decimal, DecimalInput> = /* @__PURE__ */ builtinType("decimal", () =>
  primitive(decimalSpace()),
);

/** An integer of any size. */
export const xsInteger: SimpleType<bigint, IntegerInput> = /* @__PURE__ */ builtinType("integer", () => ({
  base: xsDecimal,
  space: bigIntegerSpace(),
}));

/** An integer up to 0. */
export const xsNonPositiveInteger: SimpleType<bigint, IntegerInput> = /* @__PURE__ */ builtinType(
  "nonPositiveInteger",
  () => ({ base: xsInteger, maxInclusive: "0" }),
);

/** An integer up to -1. */
export const xsNegativeInteger: SimpleType<bigint, IntegerInput> = /* @__PURE__ */ builtinType(
  "negativeInteger",
  () => ({ base: xsNonPositiveInteger, maxInclusive: "-1" }),
);

/** A signed integer of 64 bits. */
export const xsLong: SimpleType<bigint, IntegerInput> = /* @__PURE__ */ builtinType("long", () => ({
  base: xsInteger,
  minInclusive: "-9223372036854775808",
  maxInclusive: "9223372036854775807",
}));

/** A signed integer of 32 bits. */
export const xsInt: SimpleType<number, IntegerInput> = /* @__PURE__ */ builtinType("int", () => ({
  base: xsLong,
  safeInteger: true,
  minInclusive: "-2147483648",
  maxInclusive: "2147483647",
}));

/** A signed integer of 16 bits. */
export const xsShort: SimpleType<number, IntegerInput> = /* @__PURE__ */ builtinType("short", () => ({
  base: xsInt,
  minInclusive: "-32768",
  maxInclusive: "32767",
}));

/** A signed integer of 8 bits. */
export const xsByte: SimpleType<number, IntegerInput> = /* @__PURE__ */ builtinType("byte", () => ({
  base: xsShort,
  minInclusive: "-128",
  maxInclusive: "127",
}));

/** An integer from 0. */
export const xsNonNegativeInteger: SimpleType<bigint, IntegerInput> = /* @__PURE__ */ builtinType(
  "nonNegativeInteger",
  () => ({ base: xsInteger, minInclusive: "0" }),
);

/** An integer from 1. */
export const xsPositiveInteger: SimpleType<bigint, IntegerInput> = /* @__PURE__ */ builtinType(
  "positiveInteger",
  () => ({ base: xsNonNegativeInteger, minInclusive: "1" }),
);

/** An unsigned integer of 64 bits. */
export const xsUnsignedLong: SimpleType<bigint, IntegerInput> = /* @__PURE__ */ builtinType(
  "unsignedLong",
  () => ({ base: xsNonNegativeInteger, maxInclusive: "18446744073709551615" }),
);

/** An unsigned integer of 32 bits. */
export const xsUnsignedInt: SimpleType<number, IntegerInput> = /* @__PURE__ */ builtinType(
  "unsignedInt",
  () => ({ base: xsUnsignedLong, safeInteger: true, maxInclusive: "4294967295" }),
);

/** An unsigned integer of 16 bits. */
export const xsUnsignedShort: SimpleType<number, IntegerInput> = /* @__PURE__ */ builtinType(
  "unsignedShort",
  () => ({ base: xsUnsignedInt, maxInclusive: "65535" }),
);

/** An unsigned integer of 8 bits. */
export const xsUnsignedByte: SimpleType<number, IntegerInput> = /* @__PURE__ */ builtinType(
  "unsignedByte",
  () => ({ base: xsUnsignedShort, maxInclusive: "255" }),
);

/** Read as the nearest double, so that 0.1 stays 0.1, and compared in single precision. */
export const xsFloat: SimpleType<number, number> = /* @__PURE__ */ builtinType("float", () =>
  primitive(floatSpace("float", Math.fround)),
);

/** A floating-point number in double precision. */
export const xsDouble: SimpleType<number, number> = /* @__PURE__ */ builtinType("double", () =>
  primitive(floatSpace("double", Number)),
);

/** A length of time. */
export const xsDuration: SimpleType<XsDuration, XsDurationInput> = /* @__PURE__ */ builtinType(
  "duration",
  () => primitive(durationSpace()),
);

/** A date and a time of day. */
export const xsDateTime: SimpleType<XsDateTime, XsDateTimeInput> = /* @__PURE__ */ builtinType(
  "dateTime",
  () => primitive(calendarSpace(XsDateTime, toDateTime)),
);

/** A day. */
export const xsDate: SimpleType<XsDate, XsDateInput> = /* @__PURE__ */ builtinType("date", () =>
  primitive(calendarSpace(XsDate)),
);

/** A time of day. */
export const xsTime: SimpleType<XsTime, XsTimeInput> = /* @__PURE__ */ builtinType("time", () =>
  primitive(calendarSpace(XsTime)),
);

/** A month of a certain year. */
export const xsGYearMonth: SimpleType<XsGYearMonth, XsGYearMonthInput> = /* @__PURE__ */ builtinType(
  "gYearMonth",
  () => primitive(calendarSpace(XsGYearMonth)),
);

/** A year. */
export const xsGYear: SimpleType<XsGYear, XsGYearInput> = /* @__PURE__ */ builtinType("gYear", () =>
  primitive(calendarSpace(XsGYear)),
);

/** A day of every year. */
export const xsGMonthDay: SimpleType<XsGMonthDay, XsGMonthDayInput> = /* @__PURE__ */ builtinType(
  "gMonthDay",
  () => primitive(calendarSpace(XsGMonthDay)),
);

/** A day of every month. */
export const xsGDay: SimpleType<XsGDay, XsGDayInput> = /* @__PURE__ */ builtinType("gDay", () =>
  primitive(calendarSpace(XsGDay)),
);

/** A month of every year. */
export const xsGMonth: SimpleType<XsGMonth, XsGMonthInput> = /* @__PURE__ */ builtinType("gMonth", () =>
  primitive(calendarSpace(XsGMonth)),
);

/** Bytes, as hexadecimal digits. */
export const xsHexBinary: SimpleType<Uint8Array, Uint8Array> = /* @__PURE__ */ builtinType("hexBinary", () =>
  primitive(hexSpace()),
);

/** Bytes, in base64. */
export const xsBase64Binary: SimpleType<Uint8Array, Uint8Array> = /* @__PURE__ */ builtinType(
  "base64Binary",
  () => primitive(base64Space()),
);

/** XSD 1.1: the base of the primitive types. Any text, as it stands. */
export const xsAnyAtomicType: SimpleType<string, string> = /* @__PURE__ */ builtinType(
  "anyAtomicType",
  () => ({}),
);

/** XSD 1.1: a date and a time of day, with a zone. */
export const xsDateTimeStamp: SimpleType<XsDateTime, XsDateTimeInput> = /* @__PURE__ */ builtinType(
  "dateTimeStamp",
  () => ({ base: xsDateTime, explicitTimezone: "required" }),
);

/** XSD 1.1: a length of time in years and months. */
export const xsYearMonthDuration: SimpleType<XsDuration, XsDurationInput> = /* @__PURE__ */ builtinType(
  "yearMonthDuration",
  () => ({
    base: xsDuration,
    space: partialDurationSpace("a duration in years and months (such as P1Y2M)", /[DT]/, "P0M"),
  }),
);

/** XSD 1.1: a length of time in days, hours, minutes and seconds. */
export const xsDayTimeDuration: SimpleType<XsDuration, XsDurationInput> = /* @__PURE__ */ builtinType(
  "dayTimeDuration",
  () => ({
    base: xsDuration,
    space: partialDurationSpace(
      "a duration without years and months (such as P3DT4H5M6S)",
      /^[^T]*[YM]/,
      "PT0S",
    ),
  }),
);

/** XSD 1.1: a union without members, so that no text is valid. */
export const xsError: SimpleType<never, never> = /* @__PURE__ */ builtinType("error", () => ({
  variety: unionOf([]),
}));

function primitive(space: ValueSpace): Definition {
  return { space, whiteSpace: "collapse" };
}
