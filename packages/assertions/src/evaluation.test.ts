import { describe, expect, test } from "vitest";
import { outcomeOf, treeOf } from "./testing/outcomes.js";

const item = treeOf(
  '<r xmlns:p="urn:p" n="2" xml:base="http://example.com/a/b"><a xml:base="../c/">1<b>2</b></a><p:a>3</p:a><a>4</a></r>',
);

/** Each line is an expression, an arrow, and its items or the code of its error. */
function examples(title: string, table: string): void {
  const rows = table
    .trim()
    .split("\n")
    .map((line) => line.split("→").map((part) => part.trim()));
  describe(title, () => {
    test.each(rows)("%s gives %s", (source, outcome) => {
      expect(outcomeOf(source, { item })).toBe(outcome);
    });
  });
}

examples(
  "numbers are exact",
  `
  sum(for $i in 1 to 1000 return 999999999.99) → 999999999990
  sum((0.1, 0.2), 0), avg((0.1, 0.2)) → 0.3|0.15
  19.99 mod 0.01, 0.3 idiv 0.1, -7 mod 2 → 0|3|-1
  round-half-to-even(8.345, 2), round(-2.5), round(-0.4e0), round-half-to-even(5, -999999999999) → 8.34|-2|-0|0
  round-half-to-even(-18446744073709551615, -1) → -18446744073709551620
  9007199254740993 - 9007199254740992 → 1
  1 div 3, 1 div 3 eq 10 div 30 → 0.3333333333333333333333333333333333|true
  (1 div 1208925819614629174706176) * 1208925819614629174706176 → 1
  xs:float('0.1') eq 0.1, xs:float('0.1') eq 0.1e0, 1e6, xs:float('0.1') → true|false|1.0E6|0.1
  count(distinct-values((9007199254740993, 9007199254740992, 1, 1.0))) → 3
  1 div 0 → FOAR0001
  xs:byte(128) → FORG0001
  xs:integer(1 div 0e0) → FOCA0002
`,
);

examples(
  "dates and durations",
  `
  '2021-02-30' castable as xs:date, 'P' castable as xs:duration → false|false
  xs:date('2020-01-31') + xs:yearMonthDuration('P1M') → 2020-02-29
  xs:date('0001-01-01') - xs:dayTimeDuration('P1D') → 0000-12-31
  xs:date('400000000-03-01') - xs:date('400000000-02-28') → P2D
  xs:dateTime('2020-12-31T24:00:00+00:00') → 2021-01-01T00:00:00Z
  xs:time('00:00:00.000000000002') - xs:time('00:00:00.000000000001') → PT0.000000000001S
  xs:date('2020-01-01') eq xs:date('2020-01-01Z'), current-dateTime() eq current-dateTime() → true|true
  adjust-date-to-timezone(xs:date('2002-03-07-07:00'), xs:dayTimeDuration('-PT10H')) → 2002-03-06-10:00
  xs:dayTimeDuration('PT2H10M') * 2.1e0 → PT4H33M
  xs:date('9007199254740991-12-31') + xs:dayTimeDuration('P1D') → FODT0001
  xs:duration('P1M') lt xs:duration('P2M') → XPTY0004
`,
);

examples(
  "strings, names and addresses",
  `
  string-length('a\u{1F600}'), substring('\u{1F600}bc', 2, 1), '\uff21' lt '\u{1F600}' → 2|b|true
  string-length(normalize-space(' \u00a0 a ')) → 3
  xs:hexBinary(xs:base64Binary('Cv8=')), xs:hexBinary('0aff') eq xs:hexBinary('0AFF') → 0AFF|true
  resolve-QName('p:a', .) eq node-name(p:a), in-scope-prefixes(.) → true|xml|p
  base-uri(a/b), resolve-uri('../d?e', base-uri()) → http://example.com/c/|http://example.com/d?e
  escape-html-uri('a é') → a %C3%A9
  compare('a', 'b', 'urn:other') → FOCH0002
`,
);

examples(
  "regular expressions",
  String.raw`
  replace('AB12', '\p{L}', ''), replace('é', '\w', 'x'), replace('abe', '[a-z-[aeiou]]', '') → 12|x|ae
  matches('aA', '^(a)\1$', 'i'), matches('a', '\p{Lu}', 'i'), matches('A', '[^a]', 'i') → true|false|false
  replace('abab', '(a)(b)+?', '$2$1$3\$'), replace('a', '(a)', '$12') → ba$ba$|a2
  matches('a b', 'a [ ] b', 'x'), matches('a.', '(?:a)\.'), matches('ab', '.', 'q') → true|true|false
  tokenize(',a,,b', ',') → |a||b
  matches(string-join(for $i in 1 to 2000 return 'a', ''), '^(a+)+b') → false
  count(tokenize(string-join(for $i in 1 to 50 return 'aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa,', ''), '(a|a)+b|,')) → 51
  matches('a', '(') → FORX0002
  matches('a', '\1(a)') → FORX0002
  matches('a', 'a', 'z') → FORX0001
  replace('a', 'b?', '') → FORX0003
  replace('a', 'a', '$') → FORX0004
`,
);

examples(
  "paths and variables",
  `
  some $a in (1, 2), $b in $a satisfies count($b) gt 1 → false
  a[2]/preceding::*/name(), a[2]/preceding-sibling::*[1] → a|b|p:a|3
  @n/following::*[1], (a | p:*)[2] → 12|3
  @n = (1 to 1000000000000), 1.5 = (1 to 2) → true|false
  for $x in (a, .) return count(*[. >= $x/b]), for $x in a return *[$x/. is .]/name() → 2|0|0|a|a
  xs:untypedAtomic('1') eq 1 → XPTY0004
  (: it's :) count(element(a, xs:untyped?)) (: that's all :) → 2
  //a → XPDY0050
  1 cast as xs:NOTATION → XPST0080
  schema-element(a) → XPST0008
`,
);

examples(
  "XPath 3.1",
  `
  let $a := 0.1, $b := $a + 0.2 return $b || '!' → 0.3!
  a ! string-length(), 'a b' => tokenize() => count() → 2|1|2
  head(a), tail(a), round(1.255, 2), string-join((1, 2)) → 12|4|1.26|12
  math:pow(2, 10), format-integer(14, 'I'), format-integer(7, '000') → 1024|XIV|007
  map { 'a': 1, 2: a }?a, map { 'a': 1 }('b'), map:size(map:put(map:merge((map { 1: 1 }, map { 1.0: 2 })), 2, 2)) → 1|2
  [1, (2, 3)](2), array { 1 to 3 }?*, array:size(array { }), ([4], [5]) ! ?1, [6, 7]?(2) → 2|3|1|2|3|0|4|5|7
  array:subarray(array:reverse([1, 2, 3]), 2) => array:flatten() → 2|1
  fold-left((0.1, 0.2), 0, function($a, $b as xs:decimal) as xs:decimal { $a + $b }) → 0.3
  for-each(('a', 'b'), concat(?, '!')), filter((0, 1), boolean#1), sort((2, 10, 1)) → a!|b!|1|1|2|10
  function-lookup(xs:QName('fn:abs'), 1)(-1), parse-json('{"a": [1]}')?a?1 → 1|1
  let $f := function($a, $b) { $a - $b } return (3 => $f(1), $f(?, 1)(5), function() { }()) → 2|4
  outermost(.//*)/name(), path(a/b) → a|p:a|a|Q{http://www.w3.org/2005/xpath-functions}root()/Q{}a[1]/Q{}b[1]
  xs:hexBinary('00') lt xs:hexBinary('0001'), xs:hexBinary('02') gt xs:hexBinary('0101') → true|true
  for $a at $i in (5, 6) return $a * $i → 5|12
  let $m := map { '3': 3, '4': 4 } return (*[. = $m?(string(.))], *[. = $m[1]?(string(.))]) → 3|4|3|4
  [1] instance of array(xs:integer), [1] instance of array(xs:string), [()] instance of array(item()) → true|false|false
  for $m in (map { 1: 1 }, map { 'a': 1 }, map { 1: 'a' }) return $m instance of map(xs:integer, xs:integer) → true|false|false
  let $m := map { xs:gYear('2020'): 1, xs:gYear('2020Z'): 2 } return ($m(xs:gYear('2020')), $m(xs:gYear('2020+00:00'))) → 1|2
  ('#,##0', '0,000,000,000', '#,##,##0', '#.##-0', '####,##0', '#000000000;c') ! format-integer(-12345678, .) → -12,345,678|-0,012,345,678|-123,45,678|-12345.67-8|-12345,678|-012345678
  ([1, 2], [1, 3], [1], map { 1: 2 }, map { 1: 2, 3: 4 }, map { 1: 3 }, map { 2: 2 }) ! (deep-equal([1, 2], .) or deep-equal(map { 1: 2 }, .)) → true|false|false|true|false|false|false
  for $i in (2, 2.0, 2.5, 'x', '') return count((5, 6, 7)[$i]) → 1|1|0|3|0
  [1](2) → FOAY0001
`,
);

const doubling = (start, twice) => `fold-left(1 to 60, ${start}, function($a, $i) { ${twice} })`;

examples(
  "the budget counts",
  String.raw`
  count(1 to 1000000000000) → limit
  some $a in 1 to 5000, $b in 1 to 5000 satisfies $a lt 0 → limit
  (1 to 5000) = reverse(5001 to 10000) → limit
  ${doubling("3", "$a * $a")} → limit
  ${doubling("0.1", "$a * $a")} → limit
  ${doubling("'a'", "concat($a, $a)")} → limit
  ${doubling("'a'", "replace($a, '.+', '$0$0')")} → limit
  ${doubling("1", "($a, $a)")} → limit
  array:flatten(${doubling("1", "[$a, $a]")}) → limit
  matches('aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa', '^(a+)+\1b') → limit
  matches('a', '((a{1000}){1000}){1000}') → limit
  matches('a', '(?:){9999999999999}') → limit
`,
);
