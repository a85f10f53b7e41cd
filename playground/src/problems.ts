import { html } from "./elements.js";

/** A diagnostic about a schema, or an issue of a document. */
export interface Problem {
  readonly severity: "error" | "warning";
  readonly message: string;
  readonly file?: string | undefined;
  readonly line?: number | undefined;
  readonly column?: number | undefined;
}

/** Lists problems as buttons that lead to their places; `success` stands first unless one is an error. */
export function showProblems(
  report: HTMLElement,
  problems: readonly Problem[],
  success: string,
  reveal: (problem: Problem) => void,
): void {
  report.replaceChildren();
  if (!problems.some(({ severity }) => severity === "error")) report.append(html("p", "good", success));
  for (const problem of problems) {
    const { severity, message, file, line, column } = problem;
    const place = [file, line, column].filter((part) => part !== undefined).join(":");
    const button = html("button", severity, html("b", "", `${place} ${severity}: `.trimStart()), message);
    button.addEventListener("click", () => reveal(problem));
    report.append(button);
  }
}
