import { availableParallelism, cpus, totalmem, type } from "node:os";
import type { Result, Target } from "./section.js";

function formatCell(cell: string | number | undefined): string {
  if (typeof cell !== "number") return cell ?? "–";
  return cell.toFixed(cell >= 100 ? 0 : cell >= 10 ? 1 : 2);
}

function formatTable([headings = [], ...rows]: Result["table"]): string {
  const lines = [headings, headings.map(() => "---"), ...rows];
  return lines.map((cells) => `| ${cells.map(formatCell).join(" | ")} |`).join("\n");
}

function verdict({ value, atMost }: Target): string {
  if (value === undefined) return "not measured";
  return value <= atMost ? "met" : "**missed**";
}

/** A section's figures as Markdown, with the command and the hardware that gave them. */
export function formatFigures(command: string, { table, notes = [] }: Result): string {
  const hardware = `${availableParallelism()} cores of ${cpus()[0]?.model.trim()}, ${Math.round(totalmem() / 2 ** 30)} GiB`;
  const method = `\`${command}\` with Node ${process.versions.node} on ${type()}, ${hardware}.`;
  return [formatTable(table), ...notes, method].join("\n\n");
}

export function formatVerdicts({ targets }: Result): string {
  const verdicts = targets.map((target) => [target.label, target.value, target.atMost, verdict(target)]);
  return formatTable([["Target", "Measured", "At most", "Verdict"], ...verdicts]);
}

export function replaceBetweenMarkers(page: string, name: string, text: string): string {
  const [start, end] = [`<!-- bench:${name} -->`, `<!-- /bench:${name} -->`];
  const [from, to] = [page.indexOf(start), page.indexOf(end)];
  if (from < 0 || to < from)
    throw new Error(`found no place for the figures, expected ${start} and then ${end}`);
  return `${page.slice(0, from)}${start}\n\n${text}\n\n${page.slice(to)}`;
}
