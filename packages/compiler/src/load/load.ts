import { type FrontendOptions, loadSchemaSet, type SchemaSet } from "@xsdbind/frontend";
import type { Compilation } from "../compilation.js";
import { LocalCopies } from "./locations/local-copies.js";
import { Locator } from "./locations/locator.js";
import { facetCompilerFor, loadXPathFor, staticErrorsIn } from "./xpath-tests.js";

type LoadOutcome = ReturnType<typeof loadSchemaSet>;

/**
 * The first stage: finds, reads and checks the schemas. Undefined after an error. The frontend is synchronous,
 * so it starts over whenever it turns out to need something that must be waited for.
 */
export async function load(compilation: Compilation): Promise<SchemaSet | undefined> {
  const locator = compilation.hasErrors ? undefined : new Locator(compilation);
  const found = locator && (await readWithDownloads(compilation, locator));
  if (!found) return undefined;
  const { schemaSet, diagnostics } = await withXPath(found, compilation, locator);
  for (const diagnostic of diagnostics) compilation.report(diagnostic);
  return compilation.hasErrors ? undefined : schemaSet;
}

async function readWithDownloads(
  compilation: Compilation,
  locator: Locator,
): Promise<LoadOutcome | undefined> {
  /* oxlint-disable no-await-in-loop -- each round finds what the next one needs */
  while (!compilation.hasErrors) {
    const outcome = await read(compilation, locator);
    if (!compilation.hasErrors && !(await locator.download(outcome.diagnostics))) return outcome;
  }
  /* oxlint-enable no-await-in-loop */
  return undefined;
}

/** Adds the checks that need the XPath engine: of the tests themselves, and then of values by the tests. */
async function withXPath(
  outcome: LoadOutcome,
  compilation: Compilation,
  locator: Locator,
): Promise<LoadOutcome> {
  const { schemaSet, diagnostics } = outcome;
  const xpath = schemaSet && (await loadXPathFor(schemaSet));
  if (!xpath) return outcome;
  const errors = await compilation.run(() => staticErrorsIn(schemaSet, xpath));
  if (errors.length > 0) return { schemaSet: undefined, diagnostics: [...diagnostics, ...errors] };
  const compileAssertion = facetCompilerFor(schemaSet, xpath);
  return compileAssertion
    ? read(compilation, locator, { version: schemaSet.version, compileAssertion })
    : outcome;
}

function read(
  compilation: Compilation,
  locator: Locator,
  more?: Partial<FrontendOptions>,
): Promise<LoadOutcome> {
  const { settings, host } = compilation;
  const downloads = settings.fetch !== undefined;
  const roots = locator.roots();
  const copies = new LocalCopies(host, roots);
  const options: FrontendOptions = {
    host: {
      resolve: (path) => host.resolve(path),
      nameOf: (path) => compilation.nameOf(path),
      read(path) {
        host.progress?.(`reading ${path}`);
        return compilation.read(path);
      },
    },
    strict: settings.strictSchema,
    fullCheck: !settings.disableFullCheck,
    version: settings.xsdVersion,
    limits: settings.limits,
    redirect: (location, from) => locator.redirect(location, from),
    locateNamespace: (namespace) => locator.locateNamespace(namespace),
    downloads,
    findCopy: downloads ? undefined : (wanted) => copies.find(wanted),
    ...more,
  };
  return compilation.run(() => loadSchemaSet(roots, options));
}
