import type { Descriptor } from "../../core/descriptors/descriptors.js";
import { Engine } from "../../core/engine/engine.js";
import type { Issue } from "../../core/issues/issue.js";
import { logFor } from "../../core/issues/issue-log.js";
import { rootPlanOf } from "../../core/plan/root-plan.js";
import { readWhole } from "../../core/read/parse.js";
import { type Dice, pick } from "./dice.js";
import { ancestorsOf, type DraftElement, elementsIn, type Extra, isPresent, valuesAt } from "./draft.js";
import { Drafter } from "./drafter.js";
import { hintsIn } from "./hints.js";
import { linkIds } from "./ids.js";
import { linkKeys } from "./keys.js";
import { type Subject, printDraft } from "./print-draft.js";
import type { Sizes } from "./sizes.js";
import { trialStyle } from "./style.js";
import type { ValueMaker } from "./value-maker.js";

/** The work is bounded by the lines that are validated in all, and by the rounds. */
const MAX_LINES = 1_000_000;
const MAX_ROUNDS = 1000;
/** How often a refused element gets only new values, and how often it is tried at all if it can be left out. */
const VALUE_TRIALS = 12;
const TRIALS = 40;

interface Fault extends Subject {
  readonly issue: Issue;
}

/** Has the validator judge a draft, and changes what it refuses. */
export class Reviser {
  private readonly descriptor: Descriptor;
  private readonly sizes: Sizes;
  private readonly values: ValueMaker;
  private readonly dice: Dice;
  private readonly trials = new Map<DraftElement, number>();
  private lines = 0;

  constructor(descriptor: Descriptor, sizes: Sizes, values: ValueMaker, dice: Dice) {
    this.descriptor = descriptor;
    this.sizes = sizes;
    this.values = values;
    this.dice = dice;
  }

  /** Returns no issues if the draft is valid now, and else those of the round that had the fewest. */
  revise(root: DraftElement): Issue[] {
    let fewest: Fault[] | undefined;
    for (let round = 0; round < MAX_ROUNDS && this.lines < MAX_LINES; round++) {
      const elements = elementsIn(root);
      linkIds(elements, this.values);
      linkKeys(elements, this.values);
      const faults = this.faultsOf(root);
      if (faults.length === 0) return [];
      if (!fewest || faults.length < fewest.length) fewest = faults;
      // What is required may be refused only because of something optional, so that comes first.
      const optional = faults.filter(extraOf);
      const culprits = new Map(
        (optional.length > 0 ? optional : faults).map((fault) => [fault.attribute ?? fault.element, fault]),
      );
      for (const fault of culprits.values()) this.mend(fault);
    }
    return (fewest ?? []).map(({ issue }) => issue);
  }

  /** Leaves out each extra of a valid draft that it stays valid without. */
  trim(root: DraftElement): void {
    const extras = new Set<Extra>();
    const add = (extra: Extra | undefined): void => {
      if (!extra || extras.has(extra)) return;
      add(extra.outer);
      extras.add(extra);
    };
    for (const element of elementsIn(root))
      for (const { extra } of [element, ...valuesAt(element)]) add(extra);
    // An extra may be needed only by a later one, so the passes go on until nothing more goes.
    for (let hasShrunk = true; hasShrunk;) {
      hasShrunk = false;
      for (const extra of extras) {
        if (!isPresent({ extra }) || this.lines > 2 * MAX_LINES) continue;
        extra.isLeftOut = true;
        if (this.faultsOf(root).length > 0) extra.isLeftOut = false;
        else hasShrunk = true;
      }
    }
  }

  private faultsOf(root: DraftElement): Fault[] {
    const { xml, subjects } = printDraft(root, this.values);
    this.lines += subjects.length;
    const options = { validate: true, limits: { issues: Infinity } };
    const log = logFor(options);
    try {
      readWhole(new Engine({ roots: rootPlanOf(this.descriptor), log, options }), xml, options);
    } catch (error) {
      if (!log.owns(error)) throw error;
    }
    return log.issues.map((issue) => ({ issue, ...(subjects[(issue.line ?? 1) - 1] ?? { element: root }) }));
  }

  private mend(fault: Fault): void {
    const { element, issue } = fault;
    const { dice } = this;
    const trial = (this.trials.get(element) ?? 0) + 1;
    this.trials.set(element, trial);
    const extra = extraOf(fault);
    // Linking has done what values can do for these, so the cause lies in what else the document has.
    const isRelation = /^(?:unresolved|duplicate)-/.test(issue.code);
    if (extra && (isRelation || trial > TRIALS)) {
      extra.isLeftOut = true;
    } else if (issue.code === "assertion" && (trial <= VALUE_TRIALS || trial % 2 === 0)) {
      const values = this.values.withStyle(trialStyle(dice, element, hintsIn(issue)));
      const own = valuesAt(element);
      const all = own.length > 0 && dice.below(2) === 0 ? own : elementsIn(element).flatMap(valuesAt);
      for (const value of all) if (dice.below(2) === 0) values.change(value);
    } else {
      const climbs = isRelation || (trial > TRIALS && dice.below(10) === 0);
      const top = (climbs && pick(dice, ancestorsOf(element))) || element;
      new Drafter(this.sizes, this.values, trialStyle(dice, top, hintsIn(issue))).fill(top);
    }
  }
}

function extraOf({ element, attribute }: Subject): Extra | undefined {
  return (attribute ?? element).extra;
}
