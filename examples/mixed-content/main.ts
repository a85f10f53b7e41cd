import { textOf } from "xsdbind/runtime";
import { type Note, noteElement, parseNote, serializeNote } from "./generated/index.js";

function toMarkdown(item: Note["content"][number]): string {
  switch (item.kind) {
    case "#text":
      return item.value;
    case "em":
      return `*${item.value}*`;
    case "day":
      return `${item.value.day}/${item.value.month}`;
  }
}

const note = parseNote("<note>Water the <em>ferns</em> on <day>2025-06-14</day>.</note>");
console.log(note.content.map(toMarkdown).join(""));
console.log(textOf(noteElement, note));

note.content.push({ kind: "#text", value: " Not the " }, { kind: "em", value: "cactus!" });
console.log(serializeNote(note));
