import type { Descriptor } from "../../core/descriptors/descriptors.js";
import { type Issue, refusal, XsdError } from "../../core/issues/issue.js";
import { BOOLEAN, checkOptions, type CommonOptions, type OptionRules } from "../../core/issues/options.js";
import type { ElementPlan } from "../../core/plan/element-plan.js";
import { rootPlanOf } from "../../core/plan/root-plan.js";
import { parse } from "../../core/read/parse.js";
import { type Dice, FIRST, seededDice } from "./dice.js";
import type { DraftElement } from "./draft.js";
import { Drafter } from "./drafter.js";
import { likelyRoots } from "./likely-roots.js";
import { obstacleIn } from "./obstacle.js";
import { Prefixes } from "./prefixes.js";
import { printDraft } from "./print-draft.js";
import { Reviser } from "./reviser.js";
import { Sizes } from "./sizes.js";
import { plainStyle, SIZE_BUDGET } from "./style.js";
import { ValueMaker } from "./value-maker.js";

/** The options of `sample`. */
export interface SampleOptions {
  /**
   * Adds the optional elements and attributes, level by level, as long as the sample stays within about 5,000 of them.
   * @defaultValue false
   */
  readonly optional?: boolean | undefined;
  /**
   * A whole number. The same one gives the same sample; any but 0 varies the values and the choices.
   * @defaultValue 0
   */
  readonly seed?: number | undefined;
}

const SAMPLE_OPTIONS: OptionRules<SampleOptions> = {
  optional: BOOLEAN,
  seed: ["a whole number", (value) => Number.isSafeInteger(value)],
};

const MAX_ELEMENTS = 200_000;
/** The levels that can have optional content, and those in which a seed varies the choices of a minimal sample. */
const OPTIONAL_DEPTH = 30;
const VARIED_DEPTH = 6;

/**
 * Makes a valid instance of an element or a complex type. For a choice of roots, it takes the first that no other contains.
 * @throws XsdError that says where and why, if it finds no valid instance.
 * @example
 * ```ts examples/fixtures/main.ts
 * const payment = sample(paymentElement);
 * const others = [1, 2].map((seed) => sample(paymentElement, { optional: true, seed }));
 * ```
 */
export function sample<Value>(descriptor: Descriptor<Value>, options: SampleOptions = {}): Value {
  const roots = rootPlanOf(descriptor);
  checkOptions(options as CommonOptions, SAMPLE_OPTIONS);
  const seed = options.seed ?? 0;
  const values = new ValueMaker(roots.schema?.version ?? "1.0", new Prefixes(roots.schema));
  const sizes = new Sizes(values);
  const root = chooseRoot(
    likelyRoots(roots).map(({ element }) => element!),
    sizes,
    values,
  );
  const dice = (): Dice => (seed === 0 ? FIRST : seededDice(seed));
  const draft = (depth: number, optional: boolean): Drafted => {
    const drafter = new Drafter(sizes, values, plainStyle(dice(), depth, optional));
    return { element: drafter.root(root), fits: drafter.size <= SIZE_BUDGET };
  };

  let issues: Issue[] = [];
  // If the optional content cannot be made valid, the required content still may.
  for (const optional of options.optional ? [true, false] : [false]) {
    const element = optional
      ? deepestDraft((depth) => draft(depth, true))
      : draft(seed === 0 ? 0 : VARIED_DEPTH, false).element;
    const reviser = new Reviser(descriptor, sizes, values, seededDice(seed));
    issues = reviser.revise(element);
    if (issues.length > 0) continue;
    if (!optional) reviser.trim(element);
    return parse(descriptor, printDraft(element, values).xml, { validate: true });
  }
  throw failure(issues);
}

interface Drafted {
  readonly element: DraftElement;
  readonly fits: boolean;
}

/** Spends the budget on the levels near the root, and not on all that lies under the first child. */
function deepestDraft(draft: (depth: number) => Drafted): DraftElement {
  const whole = draft(OPTIONAL_DEPTH);
  if (whole.fits) return whole.element;
  let best = draft(1);
  for (let depth = 2; best.fits && depth < OPTIONAL_DEPTH; depth++) {
    const deeper = draft(depth);
    if (!deeper.fits) break;
    best = deeper;
  }
  return best.element;
}

function chooseRoot(roots: readonly ElementPlan[], sizes: Sizes, values: ValueMaker): ElementPlan {
  const root = roots.find((each) => !each.abstract && sizes.ofElement(each) <= MAX_ELEMENTS);
  if (root) return root;
  const [first] = roots;
  if (!first) throw refusal("unexpected-root", "found no valid sample: the schemas have no root element");
  if (first.abstract || sizes.ofElement(first) === Infinity)
    throw failure([obstacleIn(first, sizes, values)]);
  const message = `it requires ${sizes.ofElement(first)} elements, and the limit is ${MAX_ELEMENTS}`;
  throw failure([{ code: "limit", path: `/${first.local}`, message }]);
}

/** Lines and columns are left out, as they are those of a text that nobody sees. */
function failure(issues: readonly Issue[]): XsdError {
  return new XsdError(
    issues.map(({ code, path, message }) => ({ code, path, message: `found no valid sample: ${message}` })),
  );
}
