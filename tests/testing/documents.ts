import { type Issue, XsdError } from "xsdbind/runtime";

/** Serialize options under which the output can be compared with a one-line input. */
export const compact = { pretty: false, declaration: false } as const;

export const XSI = 'xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"';
export const XS = 'xmlns:xs="http://www.w3.org/2001/XMLSchema"';

/** The issues of the `XsdError` that the work must throw. */
export function issuesOf(work: () => unknown): readonly Issue[] {
  try {
    work();
  } catch (error) {
    if (error instanceof XsdError) return error.issues;
    throw error;
  }
  throw new Error("expected an XsdError, but nothing was thrown");
}

/** Each of those issues as "code path". */
export function faultsOf(work: () => unknown): string[] {
  return issuesOf(work).map(({ code, path }) => `${code} ${path}`.trim());
}

/** Declares a global element with an anonymous complex type. */
export function rootOf(name: string, content: string, attributes = ""): string {
  return `<xs:element name="${name}"><xs:complexType ${attributes}>${content}</xs:complexType></xs:element>`;
}

/** Declares an element; `attributes` are further ones of the declaration. */
export function element(name: string, type: string, attributes = ""): string {
  return `<xs:element name="${name}" type="${type}" ${attributes}/>`;
}

export function attribute(name: string, type: string, attributes = ""): string {
  return `<xs:attribute name="${name}" type="${type}" ${attributes}/>`;
}

export function sequence(...particles: string[]): string {
  return `<xs:sequence>${particles.join("")}</xs:sequence>`;
}

/** Declares a simple type that restricts `base`. */
export function restricted(name: string, base: string, facets: string): string {
  return `<xs:simpleType name="${name}"><xs:restriction base="${base}">${facets}</xs:restriction></xs:simpleType>`;
}

/** Declares a complex type with complex content that derives from `base`. */
export function derived(
  name: string,
  method: "extension" | "restriction",
  base: string,
  content: string,
): string {
  return `<xs:complexType name="${name}"><xs:complexContent><xs:${method} base="${base}">${content}</xs:${method}></xs:complexContent></xs:complexType>`;
}

export const OPTIONAL = 'minOccurs="0"';
export const MANY = 'minOccurs="0" maxOccurs="unbounded"';
