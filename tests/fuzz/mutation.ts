import fc from "fast-check";

export const MARKUP = [
  "<",
  ">",
  "</",
  "/>",
  "&",
  "&#0;",
  "&#13;",
  '"',
  "]]>",
  "<!--x-->",
  "<![CDATA[",
  "<?p?>",
  "\r",
  ":",
  ' xmlns=""',
  ' xsi:nil="true"',
];

/** Quick by default; `npm run fuzz` sets both variables. */
export function runs(usual: number) {
  return {
    seed: Number(process.env["FUZZ_SEED"] ?? 20_240_229),
    numRuns: Number(process.env["FUZZ_RUNS"] ?? usual),
  };
}

/** A text with a few spans cut out, copied from elsewhere in it, or replaced by words that its parser cares about. */
export function mutated(text: string, words: readonly string[]) {
  const place = fc.noBias(fc.nat(text.length));
  const insertion = fc.oneof(
    fc.constantFrom("", ...words),
    fc.tuple(place, fc.nat(60)).map(([from, length]) => text.slice(from, from + length)),
    fc.string({ unit: "binary", maxLength: 2 }),
  );
  return fc
    .array(fc.tuple(place, fc.nat(8), insertion), { minLength: 1, maxLength: 3 })
    .map((edits) =>
      edits.reduce(
        (result, [at, cut, inserted]) => result.slice(0, at) + inserted + result.slice(at + cut),
        text,
      ),
    );
}

/** A document that stays well-formed, while elements are dropped, copied, moved, renamed or given attributes. */
export function rearranged(text: string, names: readonly string[], attributes: readonly string[]) {
  const pick = fc.noBias(fc.nat(1000));
  const kind = fc.constantFrom("drop", "copy", "move", "rename", "attribute", "attribute", "text");
  return fc.array(fc.tuple(kind, pick, pick), { minLength: 1, maxLength: 4 }).map((edits) => {
    const elements = elementsOf(text);
    for (const [edit, at, choice] of edits) {
      const element = elements[1 + (at % (elements.length - 1))];
      const other = elements[choice % elements.length];
      const { children } = element.parent;
      if (edit === "copy" || edit === "move")
        other.children.splice(at % (other.children.length + 1), 0, markupOf(element));
      if ((edit === "drop" || edit === "move") && children.includes(element))
        children.splice(children.indexOf(element), 1);
      if (edit === "rename") element.name = choice % 2 ? names[choice % names.length] : other.name;
      if (edit === "text") element.children.push(" x"[choice % 2]);
      if (edit === "attribute") {
        const added = attributes[choice % attributes.length];
        const name = added.slice(0, added.indexOf("=") + 1);
        element.attributes = [...element.attributes.filter((each) => !each.startsWith(name)), added];
      }
    }
    return markupOf(elements[0]);
  });
}

/** In document order. The text has only tags and character data. */
function elementsOf(text: string) {
  const elements = [];
  let parent = { children: [] };
  for (const [token, slash, name, rest] of text.matchAll(/<(\/?)([^\s/>]+)([^>]*)>|[^<]+/g)) {
    if (!name) parent.children.push(token);
    else if (slash) parent = parent.parent;
    else {
      const element = { name, attributes: rest.match(/\S+="[^"]*"/g) ?? [], children: [], parent };
      elements.push(element);
      parent.children.push(element);
      if (!rest.endsWith("/")) parent = element;
    }
  }
  return elements;
}

function markupOf(node): string {
  if (typeof node === "string") return node;
  return `<${[node.name, ...node.attributes].join(" ")}>${node.children.map(markupOf).join("")}</${node.name}>`;
}

/** The result of the work, or the exception if it is the one kind that is allowed. */
export function outcomeOf<Result>(
  allowed: new (...args: never[]) => Error,
  work: () => Result,
): Result | Error {
  try {
    return work();
  } catch (error) {
    if (error instanceof allowed) return error;
    throw error;
  }
}
