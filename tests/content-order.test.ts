import fc from "fast-check";
import { expect, it } from "vitest";
import { parse, serialize, validate } from "xsdbind/runtime";
import { matches, models, wordsUpTo } from "../packages/runtime/src/testing/random-models.js";
import { bind, schema } from "./testing/bind.js";
import { compact } from "./testing/documents.js";

function markupOf({ kind, name, members, min, max }) {
  const occurs = `minOccurs="${min}" maxOccurs="${max === Infinity ? "unbounded" : max}"`;
  if (kind === "element") return `<xs:element name="${name}" type="xs:int" ${occurs}/>`;
  if (kind === "any") return `<xs:any processContents="skip" ${occurs}/>`;
  return `<xs:${kind} ${occurs}>${members.map(markupOf).join("")}</xs:${kind}>`;
}

/** The same model with nothing repeated, so that it maps to named fields. */
function unrepeated(model) {
  return { ...model, min: Math.min(model.min, 1), max: 1, members: model.members?.map(unrepeated) };
}

/** The same model with only its elements repeated. */
function repeatingLeaves(model) {
  return model.members ? { ...unrepeated(model), members: model.members.map(repeatingLeaves) } : model;
}

it.each([
  ["counted groups", (model) => model, false],
  ["groups that do not repeat", unrepeated, false],
  ["repeated elements in groups that do not repeat", repeatingLeaves, false],
  ["mixed content", (model) => model, true],
])("writes whatever it accepts in the same order: %s", async (_, shape, mixed) => {
  const sample = fc.sample(models, { seed: 2, numRuns: 100 }).map(shape);
  const declarations = sample.map(
    (model, index) =>
      `<xs:element name="r${index}"><xs:complexType mixed="${mixed}">${markupOf(model)}</xs:complexType></xs:element>`,
  );
  const bound = await bind(schema(declarations.join("")));
  const faults = sample.flatMap((model, index) => {
    const root = bound[`r${index}Element`];
    const faultOf = (word) => {
      const children = [...word]
        .map((name, at) => `<${name}>${at}</${name}>${mixed ? `t${at}` : ""}`)
        .join("");
      const xml = word === "" ? `<r${index}/>` : `<r${index}>${children}</r${index}>`;
      if (!matches(model, word))
        return validate(root, xml, { limits: { issues: 1 } }).length > 0 ? [] : [`accepted ${xml}`];
      const written = serialize(root, parse(root, xml), { ...compact, validate: false });
      return written === xml ? [] : [`${xml} became ${written}`];
    };
    return wordsUpTo(4)
      .flatMap(faultOf)
      .slice(0, 1)
      .map((fault) => `${fault} under ${markupOf(model)}`);
  });
  expect(faults).toEqual([]);
});
