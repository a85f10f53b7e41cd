import { loadSchemaSet, type SchemaHost, type SchemaSet } from "@xsdbind/frontend";
import type { Compilation } from "../compilation.js";
import { Locator } from "./locations/locator.js";
import { checkXPathTests } from "./xpath-tests.js";

/** The first stage: finds, reads and checks the schemas. Undefined after an error. */
export async function load(compilation: Compilation): Promise<SchemaSet | undefined> {
  const { settings } = compilation;
  const locator = compilation.hasErrors ? undefined : new Locator(compilation);
  const host: SchemaHost = {
    resolve: (path) => compilation.host.resolve(path),
    read(path) {
      compilation.host.progress?.(`reading ${path}`);
      return compilation.read(path);
    },
  };
  // Loading is synchronous, so it starts over after each round of downloads.
  while (locator && !compilation.hasErrors) {
    const { schemaSet, diagnostics } = loadSchemaSet(locator.roots(), {
      host,
      strict: settings.strictSchema,
      fullCheck: !settings.disableFullCheck,
      version: settings.xsdVersion,
      limits: settings.limits,
      redirect: (location, from) => locator.redirect(location, from),
      locateNamespace: (namespace) => locator.locateNamespace(namespace),
    });
    if (compilation.hasErrors) break;
    // oxlint-disable-next-line no-await-in-loop -- each round finds what the next one needs
    if (await locator.download(diagnostics)) continue;
    for (const diagnostic of diagnostics) compilation.report(diagnostic);
    // oxlint-disable-next-line no-await-in-loop -- this round is the last
    if (schemaSet) await checkXPathTests(schemaSet, compilation);
    return compilation.hasErrors ? undefined : schemaSet;
  }
  return undefined;
}
