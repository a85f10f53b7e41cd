export interface LayoutOptions {
  readonly prune: boolean;
  /** If any is named, the output is pruned to those. */
  readonly operation: readonly string[];
  readonly filePerType: boolean;
  readonly fatTypeFile: boolean;
  readonly typeFileRegex: readonly string[];
  readonly typeFileRegexTrace: boolean;
  readonly schemaFileRegex: readonly string[];
  readonly schemaFileRegexTrace: boolean;
  readonly hxxSuffix: string;
  /** Only the last one counts. */
  readonly hxxRegex: readonly string[];
  readonly generateXmlSchema: boolean;
  /** Empty if the built-in types come from the runtime. */
  readonly externXmlSchema: string;
}

export function isPruned({ prune, operation }: LayoutOptions): boolean {
  return prune || operation.length > 0;
}
