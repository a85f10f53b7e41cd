// What V8's strings cost, and the ways around it.
//
// V8 has a dozen kinds of string: of one or two bytes a character, and flat, sliced, joined or internalized. Once
// `text.length` or `text.charCodeAt` has met five kinds at one place, it is looked up anew each time, and a loop
// takes seven times as long. The first three functions look nothing up on the string, so code that sees the
// values of documents uses them.

/** `text.charCodeAt(index)`. */
export function codeAt(text: string, index: number): number {
  return String.prototype.charCodeAt.call(text, index);
}

/** `text.length`. The sum tells the optimizer that it is a string. */
export function lengthOf(text: string): number {
  return ("" + text).length;
}

/** `text.slice(start, end)`. */
export function sliceOf(text: string, start: number, end: number): string {
  return String.prototype.slice.call(text, start, end);
}

/** V8 copies a shorter substring, and makes a longer one a view of its parent. */
const SHORTEST_VIEW = 13;

/** An equal string that does not keep alive the text that it was cut from. */
export function detach(text: string): string {
  // Slicing a concatenation flattens it into new memory first.
  return lengthOf(text) < SHORTEST_VIEW ? text : (" " + text).slice(1);
}

/** No table that outlives a call holds a longer string from a document, so that none can be made to fill the heap. */
export const LONGEST_REMEMBERED = 256;

/** An equal string from V8's table of property keys, so that `===` with a literal compares pointers. */
export function internalize(text: string): string {
  // Without a prototype the object is a dictionary, and a new key leaves no hidden class behind.
  const holder: Record<string, boolean> = Object.create(null);
  holder[text] = true;
  return Object.keys(holder)[0] ?? text;
}
