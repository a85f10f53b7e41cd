import { keptOf, recover } from "xsdbind/runtime";
import { parseRun, type Run, runElement, serializeRun } from "./generated/index.js";

const compact = { pretty: false, declaration: false };

const run = parseRun('<run watch="W1"><title>Hill</title><calories>20</calories><climb/></run>', {
  unknown: "keep",
  invalid: "keep",
  onIssue: (issue) => console.log(issue.code, issue.path),
});
console.log(run.climb); // undefined

const { attributes } = keptOf(run);
console.log(attributes[0]?.value); // W1
attributes.push({ name: "checked", value: "yes" });
console.log(serializeRun(run, compact));

const { value, issues } = recover(runElement, "<run><title>Lake</title><calories>19.8</calories></run>");
console.log(value.title, value.calories, issues.length); // Lake undefined 1
console.log(serializeRun(value as Run, { ...compact, validate: false })); // as it was

value.calories = 20;
console.log(serializeRun(value as Run, compact)); // valid now
