import type { Sink } from "../engine/sink.js";
import type { ParseOptions } from "../issues/options.js";
import type { RootPlan } from "../plan/root-plan.js";
import type { BuildListener } from "./build-listener.js";
import { LayoutKeeper } from "./layout-keeper.js";
import { ObjectBuilder } from "./object-builder.js";
import { SpellingKeeper } from "./spelling-keeper.js";

/** A sink that makes a model. */
export interface ModelSink extends Sink {
  /** The value of the root element, once it has ended. */
  readonly result: unknown;
}

/** Composes the sinks that the options ask for. */
export function modelSink(roots: RootPlan, options: ParseOptions, listener?: BuildListener): ModelSink {
  const spelling = options.spelling === "keep";
  const builder = new ObjectBuilder(roots, listener, spelling);
  const comments = spelling || options.comments === "keep";
  const whitespace = spelling || options.whitespace === "keep";
  if (!comments && !whitespace) return builder;
  return new LayoutKeeper(builder, comments, whitespace, spelling ? new SpellingKeeper(builder) : undefined);
}
