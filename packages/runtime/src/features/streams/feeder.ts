import { createXmlReader, type XmlReader } from "@xsdbind/xml";
import { readingEngine } from "../../core/engine/aliasing-engine.js";
import type { Engine, EngineSetup } from "../../core/engine/engine.js";
import { IssueLog } from "../../core/issues/issue-log.js";
import type { CommonOptions } from "../../core/issues/options.js";

/** Feeds a document to an engine chunk by chunk. After an exception, every further call throws it again. */
export class Feeder {
  private readonly engine: Engine;
  private readonly reader: XmlReader;
  private failure: { readonly thrown: unknown } | undefined = undefined;

  constructor(setup: Omit<EngineSetup, "isChunked">) {
    this.engine = readingEngine({ ...setup, isChunked: true });
    this.reader = createXmlReader(this.engine, setup.options);
  }

  /** Issues below the limit wait for `end`, so that they do not depend on where the chunks were split. */
  write(chunk: string | Uint8Array): void {
    this.run(() =>
      this.engine.log.attempt(
        () => this.reader.write(chunk),
        () => this.engine.path(),
      ),
    );
  }

  end(): void {
    this.run(() =>
      this.engine.log.guard(
        () => this.reader.end(),
        () => this.engine.path(),
      ),
    );
  }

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
