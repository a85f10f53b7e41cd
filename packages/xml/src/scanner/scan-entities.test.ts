import { expect, test } from "vitest";
import { record } from "../testing/recorder.js";

test.each([
  ["1.0", "x&#13;&#10;<b>&#13;</b>", "x&#13;\n<b>&#13;</b>"],
  ["1.0", "<b&#13;c='>&#13;&#10;'/>&#13;", "<b c='>  '/>&#13;"],
  ["1.0", "<!--'--><?p '?><![CDATA[<&#13;]]>&#13;", "<!--'--><?p '?>&lt;&#13;&#13;"],
  ["1.1", "<b c='&#x85;'>&#1;&#x85;&#x2028;</b>", "<b c='&#x85;'>&#1;&#x85;&#x2028;</b>"],
])("XML %s keeps the controls that references put into the entity %s", (version, value, content) => {
  const start = `<?xml version="${version}"?><!DOCTYPE a [<!ENTITY e "${value}">]>`;
  expect(record(`${start}<a>&e;</a>`).join("")).toBe(record(`${start}<a>${content}</a>`).join(""));
});
