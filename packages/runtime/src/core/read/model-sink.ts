import type { Sink } from "../engine/sink.js";
import type { ParseOptions } from "../issues/options.js";
import type { RootPlan } from "../plan/root-plan.js";
import type { BuildListener } from "./build-listener.js";
import { LayoutKeeper } from "./layout-keeper.js";
import { ObjectBuilder } from "./object-builder.js";

/** A sink that makes a model. */
export interface ModelSink extends Sink {
  /** The value of the root element, once it has ended. */
  readonly result: unknown;
}

/** Composes the sinks that the options ask for. */
export function modelSink(roots: RootPlan, options: ParseOptions, listener?: BuildListener): ModelSink {
  const builder = new ObjectBuilder(roots, listener);
  const [comments, whitespace] = [options.comments === "keep", options.whitespace === "keep"];
  return comments || whitespace ? new LayoutKeeper(builder, comments, whitespace) : builder;
}
