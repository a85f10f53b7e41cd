export function isHttp(location: string): boolean {
  return /^https?:/i.test(location) && URL.canParse(location);
}

export function fileUrlOf(absolutePath: string): string {
  const path = absolutePath.replaceAll("\\", "/").replace(/^\/?/, "/");
  return new URL(`file://${path.replace(/[%#?]/g, encodeURIComponent)}`).href;
}

export function pathOf(fileUrl: string): string {
  const { host, pathname } = new URL(fileUrl);
  const path = decodeURIComponent(pathname.replace(/%(?![\da-f]{2})/gi, "%25"));
  return host === "" ? path.replace(/^\/(?=[a-z]:)/i, "") : `//${host}${path}`;
}

/** A reference made absolute, or as it is if it is malformed. */
export function absoluteUrl(reference: string, base: string): string {
  return URL.canParse(reference, base) ? new URL(reference, base).href : reference;
}
