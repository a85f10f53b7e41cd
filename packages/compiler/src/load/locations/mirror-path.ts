const PLAIN_NAME = /^(?!(?:con|prn|aux|nul|com\d|lpt\d)(?:\.|$))\w[\w.-]{0,79}(?<!\.)$/i;
const FILE_ENDING = /\.(?:xsd|redirect|xsd\.base)$/i;

/**
 * Where a download is kept, from the folder of downloads: `host/folders/name.xsd`. A name that some file
 * system would refuse, or that could be both a file's and a folder's, is made plain and marked by a hash.
 */
export function mirrorPathOf(url: string): string {
  const { host, pathname, search } = new URL(url);
  const folders = [host.replace(/:(?=\d+$)/, "_"), ...pathname.split("/").slice(1)];
  const file = (folders.pop() ?? "") + search;
  return [
    ...folders.map((name) => (PLAIN_NAME.test(name) && !FILE_ENDING.test(name) ? name : marked(name))),
    PLAIN_NAME.test(file) && file.endsWith(".xsd") ? file : `${marked(file)}.xsd`,
  ].join("/");
}

function marked(name: string): string {
  // FNV-1a.
  let hash = 0x811c9dc5;
  for (let index = 0; index < name.length; index++)
    hash = Math.imul(hash ^ name.charCodeAt(index), 0x01000193);
  return `${name.replace(/\W+/g, "_").slice(0, 60)}~${(hash >>> 0).toString(16).padStart(8, "0")}`;
}
