export * from "./v1.js";
export { formatIssue } from "./issues/format-issue.js";
