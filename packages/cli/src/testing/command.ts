import { run } from "../run.js";

/** Runs the command with the words of a line, then any further words as they are. */
export async function xsdbind(
  line: string,
  ...words: string[]
): Promise<{ code: number; stdout: string; stderr: string }> {
  const result = { stdout: "", stderr: "" };
  const code = await run([...line.split(" "), ...words], {
    stdout: { write: (text) => (result.stdout += text) },
    stderr: { write: (text) => (result.stderr += text) },
  });
  return { code, ...result };
}

export function schema(content: string, attributes = ""): string {
  return `<xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema" ${attributes}>${content}</xs:schema>`;
}

export const element = (name: string): string => `<xs:element name="${name}" type="xs:string"/>`;
export const include = (location: string): string => `<xs:include schemaLocation="${location}"/>`;
export const quietSuccess = { code: 0, stdout: "", stderr: "" };
