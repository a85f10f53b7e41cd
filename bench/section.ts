/** What every section is given. It crosses process boundaries as JSON. */
export interface Context {
  /** The package under test: a folder with `package.json` and `dist/`. */
  readonly root: string;
  /** A folder of vocabularies, each with a `case.json`. */
  readonly corpus: string;
  /** A scratch project that depends on `root`. */
  readonly workspace: string;
  /** Small inputs and one round: shows that the benchmark works, and nothing about speed. */
  readonly quick: boolean;
}

export interface Target {
  readonly label: string;
  /** Undefined where the peer that it needs is missing. */
  readonly value: number | undefined;
  readonly atMost: number;
}

export interface Bar {
  readonly label: string;
  readonly rate: number;
}

export interface Result {
  /** The first row holds the headings. */
  readonly table: readonly (readonly (string | number | undefined)[])[];
  readonly targets: readonly Target[];
  readonly notes?: readonly string[];
  readonly chart?: readonly Bar[];
}

export type Section = (context: Context) => Result | Promise<Result>;
