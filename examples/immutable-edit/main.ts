import { readFileSync } from "node:fs";
import { update } from "xsdbind/runtime";
import { parseSettings, serializeSettings } from "./generated/index.js";

const before = parseSettings(readFileSync("settings.xml"), { comments: "keep" });
const after = update(before, {
  server: before.server.map((each) => (each.host === "b.example" ? update(each, { port: 8080 }) : each)),
});

console.log(after.server[0] === before.server[0], before.server[1]?.port); // true 80
console.log(serializeSettings(after, { declaration: false }));
