import type { Host } from "@xsdbind/compiler";

export const fileNameOf = (path: string): string => path.slice(path.lastIndexOf("/") + 1);

/** Finds files by name alone, since a browser does not tell the folder of a dropped file. */
export function memoryHost(files: ReadonlyMap<string, string>): Host {
  return {
    resolve: (path) => `/${fileNameOf(path)}`,
    read(path) {
      const text = files.get(fileNameOf(path));
      if (text === undefined) throw new Error(`no open file is named ${fileNameOf(path)}`);
      return text;
    },
  };
}
