import type { ModelChecker, Standing } from "../engine/model-checker.js";
import { ModelStep } from "../walk/model-step.js";

/** An element whose start tag is being assembled, or was written. One serves all the elements at its depth. */
export class OpenElement extends ModelStep {
  /** Undefined for the document itself, at depth 0. */
  declare readonly parent: OpenElement | undefined;
  readonly depth: number;
  namespace = "";
  prefix = "";
  /** How many scopes of prefixes its tag has opened. */
  scopeCount = 0;
  isStarted = false;
  standing: Standing | undefined = undefined;
  /** Undefined if it is not validated. */
  checker: ModelChecker | undefined = undefined;
  private cachedInner: OpenElement | undefined = undefined;

  constructor(parent: OpenElement | undefined) {
    super(parent);
    this.depth = parent ? parent.depth + 1 : 0;
  }

  /** The `OpenElement` that is reused for each of its children. */
  get inner(): OpenElement {
    return (this.cachedInner ??= new OpenElement(this));
  }
}
