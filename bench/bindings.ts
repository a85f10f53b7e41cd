import { existsSync, mkdirSync, mkdtempSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { node } from "./processes.js";
import type { Context } from "./section.js";
import { ORDERS, type Vocabulary } from "./vocabulary.js";
import { type SerializeOptions } from "../packages/runtime/src/public.js";

export interface Binding {
  parse(text: string): unknown;
  serialize(model: unknown, options?: SerializeOptions): string;
  serializeToBytes(model: unknown, options?: SerializeOptions): Uint8Array;
}

/** Makes `xsdbind` resolve to `root` from within `project`. */
export function linkPackage(project: string, root: string): void {
  const link = join(project, "node_modules/xsdbind");
  mkdirSync(join(project, "node_modules"), { recursive: true });
  if (!existsSync(link)) symlinkSync(root, link, "junction");
}

/** A project in which generated code finds the package under test as its users' code does. */
export function createWorkspace(root: string): string {
  const workspace = mkdtempSync(join(tmpdir(), "xsdbind-bench-"));
  linkPackage(workspace, root);
  writeFileSync(join(workspace, "package.json"), '{ "type": "module" }');
  return workspace;
}

export function xsdbind({ root }: Context, ...args: string[]): string {
  return node(join(root, "dist/bin.js"), ...args);
}

/** The vocabulary, pruned to one root. */
export function prunedTo(root: string, vocabulary: Vocabulary): Vocabulary {
  return { ...vocabulary, name: `${vocabulary.name}-pruned`, flags: ["--prune", "--root-element", root] };
}

export function generateInto(context: Context, vocabulary: Vocabulary, folder: string, target = "ts"): void {
  const { flags = [], roots } = vocabulary;
  const maps = Object.entries(vocabulary.locationMap).flatMap((pair) => ["--location-map", pair.join("=")]);
  xsdbind(context, "tree", "--target", target, "--output-dir", folder, ...maps, ...flags, ...roots);
}

/** The path of a vocabulary's `index.js`, which is generated once a run. */
export function bindingPath(context: Context, vocabulary: Vocabulary): string {
  const folder = join(context.workspace, vocabulary.name);
  if (!existsSync(folder)) generateInto(context, vocabulary, folder, "js");
  return join(folder, "index.js");
}

export async function loadBinding(context: Context, vocabulary: Vocabulary): Promise<Binding> {
  const module = await import(pathToFileURL(bindingPath(context, vocabulary)).href);
  const root = vocabulary === ORDERS ? "Orders" : "AnyRoot";
  const runtime = await import(pathToFileURL(join(context.root, "dist/runtime.js")).href);
  const descriptor = vocabulary === ORDERS ? module.ordersElement : module.anyRoot;
  return {
    parse: module[`parse${root}`],
    serialize: module[`serialize${root}`],
    serializeToBytes: (model, options) => runtime.serializeToBytes(descriptor, model, options),
  };
}
