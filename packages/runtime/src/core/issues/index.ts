// An entry of its own, so that the command can report without loading the rest of the runtime.
export { formatIssue } from "./format-issue.js";
