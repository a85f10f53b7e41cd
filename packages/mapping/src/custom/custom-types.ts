import type { TypeDefinition } from "@xsdbind/frontend";

/** A complex type whose class the user supplies. */
export interface CustomClass {
  /** What the user's module exports, if not the type's usual name. */
  readonly exportName: string | undefined;
  /** What the generated class is called, if not the usual name with "Base". */
  readonly baseName: string | undefined;
}

export interface CustomTypes {
  readonly classes: ReadonlyMap<TypeDefinition, CustomClass>;
}
