// An entry of its own, so that options are checked without loading the mapping.
export { compileWholeMatch, expandReplacement, parseRegexRule } from "./regex-rule.js";
export { RegexStack } from "./regex-stack.js";
export { parseCustomType, parseCustomTypeRegex } from "../custom/requests.js";
