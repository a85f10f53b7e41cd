import type { XsdVersion } from "@xsdbind/datatypes";
import { buildSchemaSet } from "./build/schema-set.js";
import { compose } from "./compose/compose.js";
import type { Diagnostic } from "./diagnostics/diagnostic.js";
import { asksForNewer } from "./diagnostics/newer-constructs.js";
import { Reporter } from "./diagnostics/reporter.js";
import type { SchemaSet } from "./graph/graph.js";
import { resolveLimits } from "./limits.js";
import type { FrontendOptions } from "./options.js";
import { FULL_CHECK_RULES, RULES } from "./rules/index.js";

/**
 * Reads the named schemas and all that they reach, and resolves them to one checked graph.
 * `schemaSet` is undefined just when there is an error among the diagnostics.
 */
export function loadSchemaSet(
  roots: readonly string[],
  options: FrontendOptions,
): { schemaSet: SchemaSet | undefined; diagnostics: Diagnostic[] } {
  const { version = "auto" } = options;
  if (version !== "auto") return loadAs(version, roots, options);
  const result = loadAs("1.0", roots, options);
  return result.diagnostics.some(asksForNewer) ? loadAs("1.1", roots, options) : result;
}

function loadAs(
  version: XsdVersion,
  roots: readonly string[],
  options: FrontendOptions,
): ReturnType<typeof loadSchemaSet> {
  const report = new Reporter(options.strict ?? false);
  const composition = compose(roots, options, version, report);
  if (!composition) return { schemaSet: undefined, diagnostics: report.diagnostics() };

  const limits = resolveLimits(options.limits);
  const { schemaSet, components } = buildSchemaSet(composition, { ...options, version, limits }, report);
  const rules = options.fullCheck === false ? RULES.filter((rule) => !FULL_CHECK_RULES.has(rule)) : RULES;
  for (const rule of rules) rule({ schemaSet, components, limits, report });
  return { schemaSet: report.hasErrors ? undefined : schemaSet, diagnostics: report.diagnostics() };
}
