// The API reference of the manual, which TypeDoc makes from the TSDoc.
import { mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import {
  Application,
  Comment,
  Converter,
  type ProjectReflection,
  type Reflection,
  ReflectionKind,
  type TypeDocOptions,
} from "typedoc";
import {
  type MarkdownPageEvent,
  MarkdownTheme,
  MarkdownThemeContext,
  type PluginOptions,
} from "typedoc-plugin-markdown";
import { entries } from "../entries.js";

/** The others are for generated code alone. */
const documented = entries.filter(({ specifier }) => !specifier.includes("/v1"));

const OPTIONS: TypeDocOptions & PluginOptions = {
  plugin: ["typedoc-plugin-markdown"],
  entryPoints: documented.map(({ source }) => source),
  name: "API reference",
  theme: "compact",
  router: "module",
  readme: "none",
  logLevel: "Warn",
  skipErrorChecking: true,
  disableSources: true,
  excludeExternals: true,
  excludeProtected: true,
  groupOrder: ["Functions", "Classes", "Constructors", "Properties", "Methods", "*"],
  sort: ["kind", "static-first", "alphabetical"],
  validation: { notExported: false },
  hideBreadcrumbs: true,
  hidePageHeader: true,
  useCodeBlocks: true,
  expandParameters: true,
  expandObjects: true,
  parametersFormat: "none",
  interfacePropertiesFormat: "table",
  classPropertiesFormat: "table",
  typeAliasPropertiesFormat: "table",
  typeDeclarationFormat: "table",
  tableColumnSettings: { hideInherited: true, hideModifiers: true, hideOverrides: true, hideSources: true },
};

/** A signature shows the types already, so the sections that would repeat them are left out. */
class CompactTheme extends MarkdownTheme {
  override getRenderContext(page: MarkdownPageEvent<Reflection>): MarkdownThemeContext {
    const context = new MarkdownThemeContext(this, page, this.application.options);
    context.partials.inheritance = context.partials.signatureReturns = (): string => "";
    const { hierarchy } = context.partials;
    // A base that is not exported has no section to link to.
    context.partials.hierarchy = (model, options): string =>
      model.types.some((type) => type.type === "reference" && type.reflection)
        ? hierarchy(model, options)
        : "";
    return context;
  }
}

/** The text of each page, by its file name. Throws if a comment is faulty, or a function has no example. */
export async function referencePages(): Promise<Map<string, string>> {
  const out = mkdtempSync(join(tmpdir(), "xsdbind-reference-"));
  try {
    const app = await Application.bootstrapWithPlugins({ ...OPTIONS, out });
    app.renderer.defineTheme("compact", CompactTheme);
    app.converter.on(Converter.EVENT_RESOLVE_END, ({ project }) => arrange(project));
    const project = await app.convert();
    if (project) app.validate(project);
    if (!project || app.logger.hasErrors() || app.logger.hasWarnings())
      throw new Error("TypeDoc found faults.");
    const bare = project.getReflectionsByKind(ReflectionKind.Function).filter((each) => !hasExample(each));
    if (bare.length > 0)
      throw new Error(`Functions without @example: ${bare.map(({ name }) => name).join(", ")}`);
    await app.generateOutputs(project);
    return new Map(
      readdirSync(out).map((name) => [name, withoutEmptyDefaults(readFileSync(join(out, name), "utf8"))]),
    );
  } finally {
    rmSync(out, { recursive: true });
  }
}

/** Names each module after its entry, and drops the members that are no use to a reader. */
function arrange(project: ProjectReflection): void {
  for (const module of project.children ?? []) {
    const { specifier } = documented.find(
      ({ source }) => source.replace(/(\/index)?\.ts$/, "") === `packages/${module.name}`,
    )!;
    module.name = specifier.replace("xsdbind/", "");
    module.comment = new Comment([
      { kind: "text", text: `What a program can import from \`${specifier}\`.` },
    ]);
  }
  for (const member of project.getReflectionsByKind(ReflectionKind.SomeMember)) {
    const isRepeated = member.isDeclaration() && member.inheritedFrom?.reflection !== undefined;
    // The compiler's options come from its table, and the page on the command line describes them.
    const isTableOption =
      member.flags.isInherited && member.kindOf(ReflectionKind.Property) && !member.comment;
    if (isRepeated || isTableOption || member.name.startsWith("[")) project.removeReflection(member);
  }
}

/** A minor function may point to the one that has the example. */
function hasExample(declaration: Reflection): boolean {
  return (
    declaration.isDeclaration() &&
    !!declaration.signatures?.some(({ comment }) => comment?.getTag("@example") ?? comment?.getTag("@see"))
  );
}

/** TypeDoc says `undefined` wherever the TSDoc states no default. */
function withoutEmptyDefaults(page: string): string {
  return page.replaceAll(" | `undefined` | ", " | | ");
}
