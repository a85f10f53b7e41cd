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
