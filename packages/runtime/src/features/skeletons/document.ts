import type { Descriptor, ElementDescriptor, RootChoice } from "../../core/descriptors/descriptors.js";
import { checkOptions } from "../../core/issues/options.js";
import type { Item } from "../../core/model/values-of.js";
import { rootPlanOf } from "../../core/plan/root-plan.js";
import type { XmlInput } from "../../core/read/xml-input.js";
import { Feeder, streamLogFor } from "../streams/feeder.js";
import { throwIfAborted } from "../streams/pull.js";
import {
  checkedChunk,
  chunksOf,
  STREAM_OPTIONS,
  type StreamOptions,
  type XmlSource,
} from "../streams/source.js";
import { Dispatcher } from "./dispatcher.js";
import type { Skeleton } from "./skeleton.js";
import { checkedWire, type ParserMap, type Wire } from "./wiring.js";

/** One document on its way through parsers. A fault throws an `XsdError`; a callback's exception passes through. */
export interface SkeletonDocument<Result> {
  /** Whether `stop` was called. Further input is then ignored. */
  readonly stopped: boolean;
  /** Takes the next chunk, which may end anywhere. Chunks are all strings or all bytes. */
  write(chunk: XmlInput): void;
  /** Refuses a document that is not complete, else returns what the root's `post` did. */
  end(): Result;
  /** Writes all of a source and ends. The source is closed whatever happens. */
  read(source: XmlSource): Promise<Result>;
  /** Makes no more calls and checks nothing more. `end` and `read` then give `result`. */
  stop(...result: undefined extends Result ? [result?: Result] : [result: Result]): void;
}

type ResultOf<Wired> =
  Wired extends ParserMap<infer Parser>
    ? ResultOf<Parser>
    : Wired extends { post(): infer Result }
      ? Result
      : Wired extends () => infer Parser
        ? ResultOf<Parser>
        : undefined;

/** A root of simple type needs no parser, and is its own result. */
type RootResult<Root, Wired> = Root extends Skeleton ? ResultOf<Wired> : Root;

type RootWire<Root> = Wire<Extract<Root, Skeleton>>;

type RootWiring<Roots extends Item> = { readonly [Root in Roots as Root["kind"]]?: RootWire<Root["value"]> };

type AnyRootResult<Roots extends Item, Wired> = Roots extends unknown
  ? {
      kind: Roots["kind"];
      value: RootResult<Roots["value"], Roots["kind"] extends keyof Wired ? Wired[Roots["kind"]] : undefined>;
    }
  : never;

/**
 * Starts a document with the given root element, read by the given parser.
 * @example
 * ```ts examples/skeleton-hello/main.ts
 * const document = createDocument(helloElement, new Greeter());
 * document.write("<hello><name>sun</name><name>mo");
 * document.write("on</name></hello>");
 * document.end();
 * ```
 */
export function createDocument<Root, Wired extends RootWire<Root> | undefined = undefined>(
  root: ElementDescriptor<Root>,
  parser?: Wired,
  options?: StreamOptions,
): SkeletonDocument<RootResult<Root, Wired>>;
/** Starts a document with any root: `parsers` has one for each `kind` of interest, and the result is `{ kind, value }`. */
export function createDocument<Roots extends Item, Wired extends RootWiring<Roots>>(
  roots: RootChoice<Roots>,
  parsers: Wired,
  options?: StreamOptions,
): SkeletonDocument<AnyRootResult<Roots, Wired>>;
export function createDocument(
  descriptor: Descriptor,
  wired?: unknown,
  options: StreamOptions = {},
): SkeletonDocument<unknown> {
  checkOptions(options, STREAM_OPTIONS);
  return new Document(descriptor, wired, options);
}

/** Unwinds the tokenizer once the user has stopped. */
const STOP = /* @__PURE__ */ new Error("the document was stopped");

class Document implements SkeletonDocument<unknown> {
  stopped = false;
  private result: unknown = undefined;
  private readonly feeder: Feeder;
  private readonly signal: StreamOptions["signal"];

  constructor(descriptor: Descriptor, wired: unknown, options: StreamOptions) {
    const hasKinds = descriptor.kind === "roots";
    const byKind = new Map(hasKinds ? Object.entries(wired ?? {}) : []);
    this.signal = options.signal;
    const log = streamLogFor(options);
    const sink = new Dispatcher(log, {
      wireFor: (kind) => checkedWire(hasKinds ? byKind.get(kind) : wired, kind),
      finish: (kind, value) => (this.result = hasKinds ? { kind, value } : value),
      checkStopped: () => {
        if (this.stopped) throw STOP;
      },
    });
    this.feeder = new Feeder({ roots: rootPlanOf(descriptor), log, options, sink });
  }

  write(chunk: XmlInput): void {
    this.unlessStopped(() => this.feeder.write(checkedChunk(chunk)));
  }

  end(): unknown {
    this.unlessStopped(() => this.feeder.end());
    return this.result;
  }

  async read(source: XmlSource): Promise<unknown> {
    for await (const chunk of chunksOf(source, this.signal)) {
      this.write(chunk);
      if (this.stopped) break;
    }
    return this.end();
  }

  stop(result?: unknown): void {
    this.stopped = true;
    this.result = result;
  }

  private unlessStopped(work: () => void): void {
    if (this.stopped) return;
    throwIfAborted(this.signal);
    try {
      work();
    } catch (error) {
      if (error !== STOP) throw error;
    }
  }
}
