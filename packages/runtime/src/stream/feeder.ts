import { createXmlReader, type XmlReader } from "@xsdbind/xml";
import { Engine } from "../engine/engine.js";
import { pathOf } from "../issues/path.js";
import { IssueLog } from "../issues/issue-log.js";
import type { CommonOptions, ParseOptions } from "../options.js";
import type { RootPlan } from "../plan/root-plan.js";

/** Feeds a document to an engine chunk by chunk. After an exception, every further call throws it again. */
export class Feeder {
  readonly engine: Engine;
  private readonly reader: XmlReader;
  private failure: { readonly thrown: unknown } | undefined = undefined;

  constructor(roots: RootPlan, options: ParseOptions) {
    this.engine = new Engine(roots, streamLogFor(options), options);
    this.engine.detachesStrings = true;
    this.reader = createXmlReader(this.engine, options);
  }

  /** Issues below the limit wait for `end`, so that they do not depend on where the chunks were split. */
  write(chunk: string | Uint8Array): void {
    this.run(() => this.engine.log.attempt(() => this.reader.write(chunk), this.currentPath));
  }

  end(): void {
    this.run(() => this.engine.log.guard(() => this.reader.end(), this.currentPath));
  }

  private readonly currentPath = (): string => pathOf(this.engine.frame);

  private run(work: () => void): void {
    if (this.failure) throw this.failure.thrown;
    try {
      work();
    } catch (thrown) {
      this.failure = { thrown };
      throw thrown;
    }
  }
}

/** A stream stops at its first issue by default, since the next may be gigabytes away. */
export function streamLogFor(options: CommonOptions): IssueLog {
  return new IssueLog(options.onIssue, options.limits?.issues ?? 1);
}
