import { documentOptions } from "@xsdbind/compiler/options";
import { type Issue, XsdError } from "@xsdbind/runtime";
import type { DocumentRequest } from "../arguments/command-line.js";
import { expandGlob } from "../arguments/globs.js";
import { Failure } from "../failure.js";
import { errorLine, line } from "../terminal/report.js";
import type { Streams } from "../terminal/streams.js";
import { Input } from "./input.js";
import type { Job } from "./job.js";
import { Schemas } from "./schemas.js";
import { Terminal } from "./terminal.js";
import { usage } from "./usage.js";

/** What became of one document; `--format json` prints a list of these. */
interface Verdict {
  readonly file: string;
  valid: boolean;
  readonly issues: Issue[];
  /** Why it could not be checked. */
  error?: string;
}

/** Runs `validate`, `convert` or `query`. Resolves to whether there was no fault. */
export async function workOnDocuments(request: DocumentRequest, streams: Streams): Promise<boolean> {
  const { schema = [], followHints = false, unknown, invalid, encoding, format, maxIssues } = request.options;
  if (followHints && request.options.to === "xml")
    throw usage(request, "--follow-hints needs XML as the input");
  if (schema.length === 0 && !followHints) throw usage(request, "no schema given: expected --schema FILE");
  const files = filesOf(request);
  const job = await jobOf(request);
  const limit = (maxIssues ?? documentOptions.maxIssues.default) || Infinity;
  const { namespaceAlias = {} } = request.options;
  const namespaceAliases = Object.keys(namespaceAlias).length > 0 ? namespaceAlias : undefined;
  const terminal = new Terminal(streams);
  const schemas = new Schemas(request.options, terminal);

  async function workOn(file: string): Promise<Verdict> {
    const input = new Input(file, streams, encoding);
    const verdict: Verdict = { file: input.name, valid: false, issues: [] };
    const { issues } = verdict;
    let warnings = 0;
    const onIssue = (issue: Issue): void => {
      if (!issue.tolerated || warnings++ < limit) issues.push(withFlags(issue));
    };
    try {
      const vocabulary = await schemas.vocabularyFor(input, followHints);
      await job(
        input,
        vocabulary,
        { unknown, invalid, encoding, namespaceAliases, onIssue, limits: { issues: limit } },
        terminal,
      );
      verdict.valid = true;
    } catch (error) {
      if (error instanceof Failure) verdict.error = error.message;
      else if (!(error instanceof XsdError)) throw error;
      // As a rule `onIssue` has heard of the errors already.
      else if (issues.every(({ tolerated }) => tolerated)) issues.push(...error.issues);
    } finally {
      await input.close();
    }
    if (format !== "json") {
      terminal.report(issues, input);
      if (verdict.error !== undefined) terminal.warn(errorLine(verdict.error));
      if (issues.filter(({ tolerated }) => !tolerated).length >= limit) {
        terminal.warn(line(`${input.name}: note: stopped after error ${limit}; see --max-issues`));
      }
    }
    return verdict;
  }

  try {
    if (!(await schemas.load())) return false;
    const verdicts: Verdict[] = [];
    // oxlint-disable-next-line no-await-in-loop -- one at a time keeps the order of the output and the memory flat
    for (const file of files) verdicts.push(await workOn(file));
    if (format === "json") terminal.print(`${JSON.stringify(verdicts, undefined, 2)}\n`);
    return verdicts.every(({ valid }) => valid);
  } finally {
    terminal.progress.clear();
  }
}

/** Words the option that an issue suggests as a command line has it. */
function withFlags(issue: Issue): Issue {
  if (issue.code !== "unexpected-root") return issue;
  const message = issue.message.replace(
    /namespaceAliases: \{"([^"'\\]*)":"([^"'\\]*)"\}$/,
    "--namespace-alias '$1=$2'",
  );
  return { ...issue, message };
}

function filesOf(request: DocumentRequest): readonly string[] {
  const { command, operands } = request;
  if (command === "query" && operands.length < 2)
    throw usage(request, "expected an XPath expression and a document");
  const files = (command === "query" ? operands.slice(1) : operands).flatMap(expandGlob);
  if (files.length === 0)
    throw usage(request, "no document given: expected a file, or '-' for standard input");
  if (files.length > 1 && command !== "validate")
    throw usage(request, `found ${files.length} documents, expected one`);
  if (files.indexOf("-") !== files.lastIndexOf("-"))
    throw usage(request, "standard input can be read only once");
  return files;
}

async function jobOf(request: DocumentRequest): Promise<Job> {
  const { command, options, operands } = request;
  if (command === "validate") return (await import("./validate.js")).validate;
  if (command === "query")
    return (await import("./query.js")).query(operands[0] ?? "", options.namespace ?? {});
  if (options.to === "ts")
    throw usage(request, "only a sample can be written as ts: expected --to json or --to xml");
  if (!options.to) throw usage(request, "no format given: expected --to json or --to xml");
  return (await import("./convert.js")).convertTo[options.to];
}
