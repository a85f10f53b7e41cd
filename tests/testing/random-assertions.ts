// Random XPath conditions, and documents for them to look at. Most are well typed and valid; some are not.
import fc, { type Arbitrary } from "fast-check";

type Typed = Readonly<Record<string, readonly [type: string, ...texts: string[]]>>;

export const ATTRIBUTES: Typed = {
  int: ["xs:int", "0", "1", "2", "-3", " +02 ", "x"],
  long: ["xs:unsignedLong", "1", "2", "7", "9007199254740993"],
  decimal: ["xs:decimal", "0.1", "0.2", "2.0", "-1.25", "0", ".5"],
  double: ["xs:double", "0", "-0", "1", "0.1", "2.5e0", "1e300", "NaN", "INF"],
  float: ["xs:float", "0.1", "2", "16777217"],
  boolean: ["xs:boolean", "true", "0", "1", "false"],
  string: ["xs:string", "", "x", "xy", " x  Y ", "2", "true", "\u{1F600}", "\u00a0x", "\uff21", "2020-02-29"],
  token: ["xs:token", "x", " x ", "y", "1"],
  name: ["xs:NCName", "x", "y", "_a.b-c", "é"],
  code: ["xs:NMTOKEN", "x", "1", "-"],
  language: ["xs:language", "x", "en-GB"],
  any: ["xs:anySimpleType", "1", "2", "x", "", "true", "0.1", " 1", "2020-02-29"],
  date: ["xs:date", "2020-02-29", "2020-03-01", "1999-12-31", "2020-03-01Z", "2020-03-01+02:00"],
  moment: [
    "xs:dateTime",
    "2020-03-01T00:00:00",
    "2020-03-01T00:00:00.25",
    "2020-03-01T00:00:00Z",
    "2020-03-01T02:00:00+02:00",
    "2020-02-29T23:59:59.5-01:30",
    "2020-02-29T24:00:00",
  ],
  list: ["List", "", "1", "1 2", "2 2 3"],
  union: ["Union", "1", "x"],
};

export const CHILDREN: Typed = {
  i: ["xs:integer", "1", "2", "3", " 0 ", "x"],
  m: ["xs:decimal", "0.1", "0.2", "2"],
  s: ["xs:string", "", "x", "y", "2"],
};

const of = fc.constantFrom;
const mostly = <Value>(usual: Arbitrary<Value>, rare: Arbitrary<Value>, weight = 9): Arbitrary<Value> =>
  fc.oneof({ arbitrary: usual, weight }, { arbitrary: rare, weight: 1 });
/** Joins texts and random parts. */
const spelt = (...parts: (string | Arbitrary<string>)[]): Arbitrary<string> =>
  fc
    .tuple(...parts.map((part) => (typeof part === "string" ? fc.constant(part) : part)))
    .map((all) => all.join(""));

const owner = mostly(
  of(""),
  of("b/", "c/", "./a/", "c[1]/", "*/", ".//c/", "c//b/", "c/c/", "(b | c)/", "p:x/", "descendant::b/", "e/"),
  2,
);
const elements = spelt(
  owner,
  of(
    "a",
    "b",
    "c",
    "e",
    "i",
    "m",
    "s",
    "*",
    "p:x",
    "i[2]",
    "*[2]",
    "i[. > 1]",
    "c[@int]",
    "c[i][1]",
    "c[@int eq 1]",
    "i[@int]",
    "descendant::i[2]",
    ".//i[1]",
    "(.//i)[last()]",
    "(i | m)[1]",
    "*[self::c]",
    "reverse(c)[1]",
    "(* except c)",
    "*[name() = 's']",
  ),
);
const numericNodes = spelt(
  owner,
  of("@int", "@int", "@long", "@decimal", "@double", "@float", "@preset", "@list", "i", "m", "i[1]"),
);
const textNodes = spelt(
  owner,
  of("@string", "@token", "@name", "@code", "@language", "@any", "@free", "s", "s[1]", "b[1]"),
);
const nodes = fc.oneof(
  elements,
  numericNodes,
  textNodes,
  of(".", "@*", "@union", "@boolean", "@p:at", "@xml:lang", ".//i", "(@int | @decimal | @int)"),
);
const operator = of(
  " = ",
  " != ",
  " < ",
  " <= ",
  " > ",
  " >= ",
  " eq ",
  " ne ",
  " lt ",
  " le ",
  " gt ",
  " ge ",
);
const general = of(" = ", " != ", " < ", " >= ");
const date = of(
  "@date",
  "c/@date",
  "xs:date('2020-03-01')",
  "xs:date('2020-02-29Z')",
  "xs:date(@string)",
  "xs:date(@date)",
  "@any",
);
const moment = of(
  "@moment",
  "c/@moment",
  "xs:dateTime('2020-03-01T00:00:00Z')",
  "xs:dateTime('2020-03-01T00:00:00.2')",
);

/** Whatever its type. */
const anything = fc.oneof(nodes, of("$value", "@date", "@any"));

function numbers(depth: number): Arbitrary<string> {
  const plain = fc.oneof(
    of("0", "1", "2", "0.3", "2.0", "1e0", "-3"),
    numericNodes,
    numericNodes,
    spelt("count(", nodes, ")"),
  );
  if (depth === 0) return mostly(plain, anything);
  const inner = numbers(depth - 1);
  return fc.oneof(
    plain,
    spelt("(", inner, of(" + ", " - ", " * ", " div ", " idiv ", " mod "), inner, ")"),
    spelt(
      of("sum(", "min(", "max(", "abs(", "number(", "data(", "-("),
      mostly(numericNodes, anything, 3),
      ")",
    ),
    spelt("count(distinct-values(", anything, "))"),
    spelt(
      "sum(for $x in ",
      elements,
      " return ",
      of("$x/@int", "$x/i", "$x", "string-length($x/string())"),
      ")",
    ),
    spelt("string-length(", texts(depth - 1), ")"),
    spelt(
      of("xs:integer(", "xs:int(", "xs:decimal(", "xs:double(", "xs:float("),
      fc.oneof(inner, of("@any", "@free", "'2'")),
      ")",
    ),
    spelt("(", anything, " cast as ", of("xs:int", "xs:double?", "xs:decimal?"), ")"),
    spelt("(if (", nodes, ") then 1 else 0.5)"),
  );
}

function texts(depth: number): Arbitrary<string> {
  const plain = fc.oneof(of("'x'", "'y'", "''", "'2'", "'x Y'"), textNodes, textNodes);
  if (depth === 0) return mostly(plain, anything);
  return fc.oneof(
    plain,
    spelt(of("string(", "xs:string("), fc.oneof(anything, numbers(0)), ")"),
    spelt(of("normalize-space(", "upper-case(", "lower-case("), texts(depth - 1), ")"),
    of("string()"),
  );
}

function conditionsOf(depth: number): Arbitrary<string> {
  const plain = fc.oneof(
    nodes,
    numbers(1),
    texts(1),
    spelt(of("not(", "exists(", "empty(", "boolean("), fc.oneof(anything, numbers(1)), ")"),
    { arbitrary: spelt(numbers(2), operator, numbers(1)), weight: 4 },
    { arbitrary: spelt(texts(1), operator, texts(1)), weight: 2 },
    spelt(anything, operator, anything),
    spelt(date, operator, date),
    spelt(moment, operator, moment),
    spelt(
      of("@boolean", "@any", "xs:boolean(@any)", "xs:boolean(@int)", "exists(b)"),
      operator,
      of("true()", "false()", "@boolean"),
    ),
    spelt(anything, general, of("(1, 2)", "('x', 'y')", "()")),
    spelt("matches(", texts(0), ", ", of("'^x'", "'\\d$'", "'\\p{Lu}'", "'('"), ")"),
    spelt(of("contains(", "starts-with(", "ends-with("), texts(1), ", ", texts(0), ")"),
    spelt(
      of("some", "every"),
      " $x in ",
      fc.oneof(numericNodes, of("$value", "(1, 2)")),
      " satisfies $x",
      operator,
      numbers(0),
    ),
    spelt(
      of("some", "every"),
      " $x in ",
      elements,
      of(" satisfies some $y in $x/", " satisfies every $y in $x/", ", $y in $x/"),
      of("i", "@int", "*/@int"),
      " satisfies $y",
      operator,
      fc.oneof(numbers(0), of("$x/@int", "$x")),
    ),
  );
  if (depth === 0) return plain;
  const inner = spelt("(", conditionsOf(depth - 1), ")");
  return fc.oneof(
    { arbitrary: plain, weight: 4 },
    spelt(inner, of(" and ", " or "), inner),
    spelt("not", inner),
    spelt("if ", inner, " then ", inner, " else ", inner),
    spelt(of("c", "b", ".//c"), "[", inner, "]"),
  );
}

export const conditions = conditionsOf(2);

const attributes = spelt(
  ...Object.entries({
    ...ATTRIBUTES,
    free: ["", "1", "x", "2.5"],
    "p:at": ["", "1"],
    "xml:lang": ["", "x"],
  }).map(([name, [, ...values]]) => mostly(spelt(` ${name}="`, of(...values), '"'), of(""), 2)),
);

const leaves = fc.oneof(
  ...Object.entries(CHILDREN).map(([name, [, ...values]]) => spelt(`<${name}>`, of(...values), `</${name}>`)),
  of(
    '<i xsi:nil="true"/>',
    '<e int="1">2</e>',
    "<e>x</e>",
    '<p:x int="2">1<c int="1"><i>2</i></c></p:x>',
    "<s>x<c/></s>",
    "1",
    "<stray><i>2</i></stray>",
  ),
);

function elementOf(name: Arbitrary<string>, depth: number): Arbitrary<string> {
  const child = depth === 0 ? leaves : fc.oneof(leaves, elementOf(of("a", "b", "c", "c"), depth - 1));
  return fc
    .tuple(name, attributes, fc.array(child, { maxLength: 5 }))
    .map(([local, written, children]) => `<${local}${written}>${children.join("")}</${local}>`);
}

/** Each has the root `<a>`, and needs the prefixes `p` and `xsi` declared. */
export const documents = elementOf(of("a"), 3);
