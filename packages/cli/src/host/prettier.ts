import { createRequire } from "node:module";
import { resolve } from "node:path";

/** The part of Prettier's API that is used. */
interface Prettier {
  resolveConfig(path: string, options: { editorconfig: boolean; useCache: boolean }): Promise<object | null>;
  resolveConfigFile(path: string): Promise<string | null>;
  format(text: string, options: object): Promise<string> | string;
}

/**
 * Formats a file with the Prettier and the configuration of the project that it is in.
 *
 * @param onConfigFile - Hears of the file that configures Prettier, before it is read.
 */
export async function formatWithPrettier(
  path: string,
  text: string,
  onConfigFile?: (path: string) => void,
): Promise<string> {
  const filepath = resolve(path);
  const prettier = prettierFor(filepath);
  const configFile = onConfigFile && (await prettier.resolveConfigFile(filepath));
  if (configFile) onConfigFile(configFile);
  return prettier.format(text, {
    // Prettier's cache would outlast a change of the configuration, under `--watch` or between calls.
    ...(await prettier.resolveConfig(filepath, { editorconfig: true, useCache: false })),
    // `--prettier` itself asks for what a pragma would.
    requirePragma: false,
    filepath,
  });
}

function prettierFor(filepath: string): Prettier {
  for (const from of [filepath, resolve("package.json")]) {
    try {
      return createRequire(from)("prettier");
    } catch (error) {
      if (!(error instanceof Error && "code" in error && error.code === "MODULE_NOT_FOUND")) throw error;
    }
  }
  throw new Error(
    "--prettier needs Prettier in the project; install it with 'npm install --save-dev prettier'",
  );
}
