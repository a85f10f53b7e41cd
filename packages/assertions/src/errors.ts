import { spend } from "./budget.js";

/** What an error that is caught costs, with its message. */
const CAUGHT_ERROR_COST = 100;

/** A static or a dynamic error of XPath. It is no `Error`: tests may raise many, and a stack trace is costly. */
export class XPathError {
  readonly code: string;
  readonly message: string;

  constructor(code: string, description: string) {
    this.code = code;
    this.message = `${code}: ${description}`;
  }
}

export function raise(code: string, description: string): never {
  throw new XPathError(code, description);
}

/** Undefined if the work raises an error of XPath. */
export function unlessRaised<Result>(work: () => Result): Result | undefined {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof XPathError)) throw error;
    spend(CAUGHT_ERROR_COST);
    return undefined;
  }
}
