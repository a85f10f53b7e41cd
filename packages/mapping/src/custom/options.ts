export interface CustomTypeOptions {
  /** `NAME[=TYPE[/BASE]]` each. */
  readonly customType: readonly string[];
  readonly customTypeRegex: readonly string[];
}
