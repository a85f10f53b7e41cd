import { Failure } from "../failure.js";

/** One argument, from the command line or from a line of an options file. */
export interface Word {
  readonly text: string;
  /** What followed an option's name after `=`, or on its line in an options file. */
  readonly value?: string;
  /** It was quoted, so it is neither an option nor a brace. */
  readonly isLiteral?: boolean;
  readonly origin?: Origin | undefined;
}

/** A line of an options file. */
export interface Origin {
  readonly file: string;
  readonly line: number;
  /** Where the file was named, if that was in another one. */
  readonly parent: Origin | undefined;
}

/** A failure that starts with the file and line, if there are any. */
export function failureAt(origin: Origin | undefined, message: string): Failure {
  return new Failure(origin === undefined ? message : `${origin.file}:${origin.line}: ${message}`);
}
