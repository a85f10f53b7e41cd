import { parsePerson, serializePerson } from "./generated/index.js";

const person = parsePerson(`<person xmlns:h="http://www.w3.org/1999/xhtml">
  <name>Ada Lovelace</name>
  <bio revised="2024">Wrote <h:em>the first</h:em> published program.</bio>
</person>`);

console.log(person.bio.revised?.year, person.bio.dom.textContent);
for (const emphasis of person.bio.dom.getElementsByTagName("h:em")) emphasis.setAttribute("class", "claim");
console.log(serializePerson(person, { declaration: false }).trimEnd());
