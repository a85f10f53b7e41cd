const FIRST_SYLLABLE = 0xac00;
const LAST_SYLLABLE = 0xd7a3;

let table: Uint16Array | undefined;

/**
 * The character of each pair of bytes in code page 949, or 0. Node knows only its EUC-KR part; the code page
 * puts the other Hangul syllables, in order, into the pairs below that part.
 */
export function koreanTable(): Uint16Array {
  if (table) return table;
  table = new Uint16Array(0x10000);
  const decoder = new TextDecoder("euc-kr");
  for (let pair = 0xa1a1; pair < 0xfe00; pair++) {
    const code = (pair & 0xff) > 0xa0 ? decoder.decode(Uint8Array.of(pair >> 8, pair)).charCodeAt(0) : 0;
    // Row C9 is for the user's own characters.
    if (code !== 0xfffd && pair >> 8 !== 0xc9) table[pair] = code;
  }
  table.set([0x20ac, 0xae], 0xa2e6);
  const known = new Set(table);
  for (let pair = 0x8141, code = FIRST_SYLLABLE; code <= LAST_SYLLABLE; pair++) {
    const trail = pair & 0xff;
    const isLetter = (trail | 0x20) > 0x60 && (trail | 0x20) < 0x7b;
    if (!isLetter && (trail < 0x81 || trail > (pair < 0xa100 ? 0xfe : 0xa0))) continue;
    while (known.has(code)) code++;
    table[pair] = code++;
  }
  return table;
}
