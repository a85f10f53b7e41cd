import type { ModuleSymbol, SkeletonBinding, SkeletonModel } from "@xsdbind/mapping";

/** How the sample implementation is named. */
export interface SampleOptions {
  readonly skelFileSuffix: string;
  readonly implFileSuffix: string;
  readonly implTypeSuffix: string;
}

export const SAMPLE_NOTE = "This file is yours to edit: xsdbind replaces it only with --force-overwrite.";

/** The implementation class of each skeleton. It lies beside the skeleton's module, or beside all its parts. */
export function implementationsOf(
  { skeletons }: SkeletonModel,
  { skelFileSuffix, implFileSuffix, implTypeSuffix }: SampleOptions,
): Map<SkeletonBinding, ModuleSymbol> {
  const namesByModule = new Map<string, Set<string>>();
  return new Map(
    skeletons.map((skeleton) => {
      const whole = skeleton.symbol.module.replace(/\.part\d+$/, "");
      const module = whole.slice(0, whole.length - skelFileSuffix.length) + implFileSuffix;
      const taken = namesByModule.get(module) ?? new Set();
      namesByModule.set(module, taken);
      return [skeleton, { name: claim(skeleton.typeName + implTypeSuffix, taken), module }];
    }),
  );
}

/** Takes a name, with a number after it if need be. */
export function claim(wanted: string, taken: Set<string>): string {
  let name = wanted;
  for (let number = 2; taken.has(name); number++) name = `${wanted}${number}`;
  taken.add(name);
  return name;
}
