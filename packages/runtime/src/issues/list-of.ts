const MOST_LISTED = 8;

/** "a, b or c", cut short if there are many. */
export function listOf(all: readonly string[]): string {
  const items = [...new Set(all)];
  if (items.length > MOST_LISTED + 1) {
    return `${items.slice(0, MOST_LISTED).join(", ")} or one of ${items.length - MOST_LISTED} others`;
  }
  return items.length > 1 ? `${items.slice(0, -1).join(", ")} or ${items.at(-1)}` : (items[0] ?? "nothing");
}
