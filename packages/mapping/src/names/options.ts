export interface NamingOptions {
  readonly typeNaming: "ucc" | "java" | "knr";
  readonly functionNaming: "lcc" | "java" | "ucc" | "knr";
  readonly keepNames: boolean;
  /** `TYPE.MEMBER=NAME` each. */
  readonly renameMember: readonly string[];
  /** `NAME[=OTHER]` each. */
  readonly reservedName: readonly string[];
  readonly typeRegex: readonly string[];
  readonly elementTypeRegex: readonly string[];
  readonly accessorRegex: readonly string[];
  readonly oneAccessorRegex: readonly string[];
  readonly optAccessorRegex: readonly string[];
  readonly seqAccessorRegex: readonly string[];
  readonly parserRegex: readonly string[];
  readonly serializerRegex: readonly string[];
  readonly enumeratorRegex: readonly string[];
  readonly nameRegexTrace: boolean;
  readonly anonymousRegex: readonly string[];
  readonly anonymousRegexTrace: boolean;
  readonly preserveAnonymous: boolean;
  readonly showAnonymous: boolean;
  /** `NAMESPACE=NAME` each. */
  readonly namespaceMap: readonly string[];
  readonly namespaceRegex: readonly string[];
  readonly namespaceRegexTrace: boolean;
  readonly rootElement: readonly string[];
  readonly rootElementFirst: boolean;
  readonly rootElementLast: boolean;
  readonly rootElementAll: boolean;
  readonly rootElementNone: boolean;
  readonly suppressParsing: boolean;
  readonly generateDefaultCtor: boolean;
  readonly omitDefaultAttributes: boolean;
}
