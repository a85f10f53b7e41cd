// The tokens of XPath 1.0 section 3.7, for the package's parser. Its own tokenizer misreads "*" and "div" after a
// comma, white space before "(" or "::", and the names that the fifth edition of XML added.
import { isNCName, splitQName } from "@xsdbind/xml";
import { xpath } from "./xpath-package.js";

type Kind = Uppercase<string>;

const END = 1;

/** Any character beyond ASCII is taken into a name, which is checked afterwards. */
const TOKEN =
  /[ \t\r\n]*("[^"]*"|'[^']*'|\d+\.?\d*|\.\d+|\.\.|::|\/\/|[!<>]=|[A-Za-z_\x80-\uffff][\w.\x80-\uffff-]*(?::\*|:[\w.\x80-\uffff-]+)?|[^ \t\r\n])/gy;

/** The symbols that an operand follows. */
const BEFORE_OPERAND: Readonly<Record<string, Kind>> = {
  "@": "AT",
  "::": "DOUBLECOLON",
  "(": "LEFTPARENTHESIS",
  "[": "LEFTBRACKET",
  ",": "COMMA",
  $: "DOLLAR",
  "/": "SLASH",
  "//": "DOUBLESLASH",
  "|": "BAR",
  "+": "PLUS",
  "-": "MINUS",
  "=": "EQUALS",
  "!=": "NOTEQUAL",
  "<": "LESSTHAN",
  "<=": "LESSTHANOREQUAL",
  ">": "GREATERTHAN",
  ">=": "GREATERTHANOREQUAL",
};

/** These are names, except after an operand. */
const OPERATORS: Readonly<Record<string, Kind>> = {
  "*": "MULTIPLYOPERATOR",
  and: "AND",
  or: "OR",
  mod: "MOD",
  div: "DIV",
};

const OPERAND_ENDS: Readonly<Record<string, Kind>> = {
  ")": "RIGHTPARENTHESIS",
  "]": "RIGHTBRACKET",
  ".": "DOT",
  "..": "DOUBLEDOT",
  "*": "ASTERISKNAMETEST",
};

export function tokenize(expression: string): [kinds: (number | undefined)[], values: string[]] {
  const tokens = tokensOf(expression);
  let isAfterOperand = false;
  const kinds = tokens.map((token, index) => {
    const operator = lookUp(BEFORE_OPERAND, token) ?? (isAfterOperand ? lookUp(OPERATORS, token) : undefined);
    isAfterOperand = operator === undefined;
    return (
      operator ?? lookUp(OPERAND_ENDS, token) ?? operandKind(token, tokens[index + 1], tokens[index + 2])
    );
  });
  return [
    [...kinds.map((kind) => xpath.XPathParser[kind]), END],
    tokens.map((token, index) => (kinds[index] === "LITERAL" ? token.slice(1, -1) : token)),
  ];
}

export function prefixesIn(expression: string): string[] {
  return tokensOf(expression)
    .map((token) => splitQName(token)[0])
    .filter(isNCName);
}

function tokensOf(expression: string): string[] {
  return Array.from(expression.matchAll(TOKEN), ([, token = ""]) => token);
}

function operandKind(token: string, next: string | undefined, afterNext: string | undefined): Kind {
  if (/^["']./s.test(token)) return "LITERAL";
  if (/^\.?\d/.test(token)) return "NUMBER";
  if (!token.replace(/:\*$/, "").split(":").every(isNCName))
    throw new Error(/^["']/.test(token) ? "a string has no closing quote" : `"${token}" is not a name`);
  if (token.endsWith("*")) return "NCNAMECOLONASTERISK";
  if (next === "::") {
    if (Object.values(xpath.Step.STEPNAMES).includes(token)) return "AXISNAME";
    throw new Error(`there is no axis "${token}"`);
  }
  if (next !== "(") return "QNAME";
  if (token === "processing-instruction" && afterNext !== ")") return "PROCESSINGINSTRUCTIONWITHLITERAL";
  return /^(comment|text|node|processing-instruction)$/.test(token) ? "NODETYPE" : "FUNCTIONNAME";
}

function lookUp(table: Readonly<Record<string, Kind>>, token: string): Kind | undefined {
  return Object.hasOwn(table, token) ? table[token] : undefined;
}
