// Random expressions over the operators and functions of XPath 2.0. Most are well typed. They keep clear of what the
// specification leaves to each processor: the digits of a quotient that never ends, the order of distinct values, and
// whether an error that cannot change the result is raised.
import fc, { type Arbitrary } from "fast-check";

export const ELEMENT =
  '<r xmlns:p="urn:p" n="2" d="0.1" xml:lang="en-GB">t<a n="1">1<b>2</b><b n="3">3<a>4</a></b></a><p:c p:n="5">x y</p:c><a n="7"><b/>8</a>u<b>9</b></r>';

const of = fc.constantFrom;
const words = (list: string): Arbitrary<string> => of(...list.split(" "));
/** A template whose holes are random. */
const x = (texts: TemplateStringsArray, ...holes: Arbitrary<string>[]): Arbitrary<string> =>
  fc.tuple(...holes).map((parts) => String.raw({ raw: texts }, ...parts));
const typed = (type: string, list: string): Arbitrary<string> =>
  words(list).map((text) => `xs:${type}('${text}')`);

const small = words("0 1 2 3 -1 -2 5");
const position = fc.oneof(small, words("1.5 2.6 -0.5 @n xs:double('NaN')"));
const exact = fc.oneof(
  small,
  words(
    "7 19.99 0.01 0.05 1.15 -2.5 2.5 0.5 -0.5 8.345 8.355 1250 9007199254740993 -12345678901234567891 123456789012345678901234567890.000000000000000000001",
  ),
);
const floating = fc.oneof(
  words("0e0 1e0 0.1e0 2.5e0 -3.5e0 1e6 1e-7 1.5e300 @n @d"),
  typed("double", "NaN INF -INF -0"),
  typed("float", "0.1 1.5 -2.25 NaN 16777217"),
);
const number = fc.oneof(exact, exact, floating);
const sum = fc.oneof(
  number,
  x`(${number} ${words("+ - *")} ${number})`,
  x`(${exact} ${words("idiv mod")} ${exact})`,
  x`(${exact} div ${words("0 2 -8 0.05 1250")})`,
  x`(${number} div ${floating})`,
);
const string = of(
  "''",
  "'a'",
  "'abracadabra'",
  "' a  B '",
  "'A\u{1F600}b'",
  "'\uff21'",
  "'\u{1F600}'",
  "'\u00a0é ß'",
  "'1,2,,3'",
  "'a/b?c=%d#e'",
  "p:c",
  "()",
  "codepoints-to-string((97, 10, 98))",
);
const date = typed("date", "2020-02-29 2021-01-31Z 1999-12-31-05:00 0001-01-01+14:00 12345-06-07 1600-03-01");
const time = typed("time", "00:00:00 24:00:00 23:59:59.5Z 12:30:00+05:30 01:02:03.004-08:00");
const dateTime = typed(
  "dateTime",
  "2020-02-29T24:00:00 2020-03-01T00:00:00Z 1969-12-31T23:59:59.999-00:30 2000-01-31T12:00:00+02:00 99999-12-31T23:00:00",
);
const months = typed("yearMonthDuration", "P0M P1M -P13M P1Y P400Y");
const seconds = typed("dayTimeDuration", "PT0S P1D -PT36H PT90M PT0.25S P1000DT1S -PT5H");
const duration = fc.oneof(months, seconds, typed("duration", "P1Y2M3DT4H5M6.5S P12M -P1MT1H"));
const moment = fc.oneof(date, time, dateTime);
const other = fc.oneof(
  words("true() false() xs:QName('p:a') xs:QName('a') xs:anyURI('a')"),
  typed("hexBinary", "0aFF 00"),
  typed("base64Binary", "Cv8= AA=="),
  typed("gYear", "2020 2020Z"),
  typed("gMonthDay", "--02-29 --02-29+01:00"),
);
const atomic = fc.oneof(number, string, moment, duration, other);
const lexical = words(
  "1 +01 -0 1.0 1. .5 1e2 INF +INF NaN true 128 -129 2021-02-30 2020-02-29 2020-02-29T24:00:00 2020-02-29T00:00:60 12:00:00+14:01 P PT P1Y P1DT P1D --02-30 ---31 --12 2020-13 2020 0F abc a:b Cv8= en-GB 1a",
).map((text) => `' ${text} '`);
const type = words(
  "string untypedAtomic boolean decimal integer byte unsignedLong positiveInteger float double duration yearMonthDuration dayTimeDuration dateTime date time gYear gYearMonth gMonth gMonthDay gDay hexBinary base64Binary token NCName Name NMTOKEN language",
);
const relation = words("eq ne lt le gt ge = != < <= > >=");
const listOf = (member: Arbitrary<string>): Arbitrary<string> =>
  fc.array(member, { maxLength: 4 }).map((all) => `(${all.join(", ")})`);
const list = fc.oneof(
  ...[exact, number, months, seconds, date, of("'a'", "'B'", "'\uff21'", "'\u{1F600}'")].map(listOf),
);

const regexAtom = words(
  "a b r A . \\w \\W \\s \\d \\p{L} \\P{Ll} [a-c] [^a] [a-z-[ab]] , (a|br) (a)(b)? (.)\\1 \\$",
);
const piece = x`${regexAtom}${of("", "", "+", "?", "*", "{2}", "{1,2}", "+?", "*?")}`;
const regex = x`'${of("", "", "^")}${piece}${fc.oneof(of(""), piece, x`|${piece}`)}${of("", "", "$")}'`;
const flags = of("''", "''", "'i'", "'s'", "'m'", "'x'");

const axis = words(
  "child descendant descendant-or-self self parent ancestor ancestor-or-self following following-sibling preceding preceding-sibling",
);
const predicate = of(
  "",
  "",
  "[1]",
  "[2]",
  "[last()]",
  "[@n]",
  "[b]",
  "[position() gt 1]",
  "[@n > 1][1]",
  "[not(*)]",
);
const step = x`${fc.oneof(words("a b * p:* *:c"), x`${axis}::${words("a b * node() text() element(b)")}`)}${predicate}`;
const path = x`${of("", "", ".//", ".//*/", "a/b/", "(.//@n)[2]/")}${step}${fc.oneof(of("", "", "/@*", "/.."), x`${words("/ //")}${step}`)}`;

export const EXPRESSIONS: Readonly<Record<string, Arbitrary<string>>> = {
  numbers: fc.oneof(
    x`(${sum} ${words("+ - *")} ${number})`,
    x`${sum} ${relation} ${sum}`,
    x`${words("abs floor ceiling round round-half-to-even - number boolean string")}(${sum})`,
    // Saxon 9.9 cuts a negative integer of more than 64 bits towards zero.
    x`round-half-to-even(${exact.filter((each) => !/^-\d{19}/.test(each))}, ${small})`,
  ),
  strings: fc.oneof(
    x`${words("string-length normalize-space upper-case lower-case string-to-codepoints encode-for-uri iri-to-uri escape-html-uri normalize-unicode")}(${string})`,
    x`${words("contains starts-with ends-with substring-before substring-after compare codepoint-equal concat")}(${string}, ${string})`,
    x`substring(${string}, ${position}${fc.oneof(of(""), x`, ${position}`)})`,
    x`translate(${string}, ${string}, ${string})`,
    x`${string} ${relation} ${string}`,
    x`resolve-uri('${words("g ./g ../g g/.. /g //g g?y#s #s x:y")}', 'http://example.com/b/c/d?q')`,
  ),
  "regular expressions": fc.oneof(
    x`matches(${string}, ${regex}, ${flags})`,
    x`tokenize(${string}, ${regex}, ${flags})`,
    x`replace(${string}, ${regex}, ${of("''", "'[$0]'", "'$1-'", "'\\$'")}, ${flags})`,
  ),
  "dates and durations": fc.oneof(
    x`${moment} ${words("+ -")} ${duration}`,
    ...[date, time, dateTime, months, seconds, duration].map(
      (kind) => x`${kind} ${fc.oneof(relation, words("- +"))} ${kind}`,
    ),
    x`${duration} ${words("* div")} ${words("2 -4 0.5 2.5e0 0")}`,
    x`${words("years months days hours minutes seconds")}-from-duration(${duration})`,
    x`${words("year month day hours minutes seconds timezone")}-from-dateTime(${dateTime})`,
    ...Object.entries({ date, time, dateTime }).map(
      ([name, kind]) =>
        x`adjust-${of(name)}-to-timezone(${kind}${fc.oneof(of("", ", ()"), x`, ${seconds}`)})`,
    ),
    x`dateTime(${date}, ${time})`,
  ),
  types: fc.oneof(
    x`xs:${type}(${fc.oneof(atomic, lexical)})`,
    x`(${fc.oneof(atomic, lexical)}) castable as xs:${type}`,
    x`(${atomic}) instance of xs:${type}${of("", "?", "+")}`,
    x`${atomic} ${words("eq ne =")} ${atomic}`,
  ),
  sequences: fc.oneof(
    x`${words("sum min max count reverse exists zero-or-one one-or-more exactly-one")}(${list})`,
    x`count(distinct-values(${list}))`,
    x`avg((${exact}, ${exact}))`,
    x`${words("remove subsequence index-of")}(${list}, ${small})`,
    x`insert-before(${list}, ${small}, ${list})`,
    x`deep-equal(${list}, ${list})`,
    x`${number} = (${small} to ${small})`,
    x`for $a in ${small} to ${small}, $b in $a to 2 return $a * $b`,
    x`${words("some every")} $a in ${listOf(small)}, $b in ($a, 1) satisfies $a ${relation} $b`,
  ),
  paths: fc.oneof(
    path,
    path,
    x`(${path} ${words("union intersect except")} ${path})${predicate}`,
    x`(${path})[1] ${words("is << >>")} (${path})[last()]`,
    x`(${path})/${words("name() local-name() namespace-uri() node-name(.) string() lang('en') root() position()")}`,
    x`deep-equal(${path}, ${path})`,
  ),
};
