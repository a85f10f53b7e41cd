import { writeFileSync } from "node:fs";
import { manualFiles } from "./manual.js";

for (const [path, text] of Object.entries(await manualFiles())) {
  writeFileSync(new URL(`../${path}`, import.meta.url), text);
}
