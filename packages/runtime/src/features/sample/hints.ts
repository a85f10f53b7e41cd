// Guesses at what an XPath test wants, from the literals in it. The validator has the last word.

/** The attribute values that a test such as `@kind = 'circle'` asks for, by local name. */
export function attributesAskedBy(test = ""): Map<string, string> {
  const comparisons = test.matchAll(
    /@(?:[^\s:=]+:)?([^\s:=!<>)]+)\)?\s*(?:=|eq\s)[\s(]*(?:'([^']*)'|"([^"]*)"|([\d.]+|true|false))/g,
  );
  return new Map([...comparisons].map(([, name, ...texts]) => [name!, texts.join("")]));
}

/** The strings of a failed assertion, which its message quotes, and its numbers with their neighbours. */
export function hintsIn(refusal: { readonly code: string; readonly message: string } | undefined): string[] {
  if (refusal?.code !== "assertion") return [];
  return [...refusal.message.matchAll(/'([^']*)'|\b\d+(?:\.\d+)?\b/g)].flatMap(([number, text]) =>
    text === undefined ? [0, 1, -1].map((step) => String(Number(number) + step)) : [text],
  );
}
