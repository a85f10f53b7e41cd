import { commands } from "./commands.js";
import { option, type OptionDeclaration } from "./declaration.js";
import { texts } from "./values.js";

/** `--options-file` stands outside the table: it is replaced by its content, so the API has no such option. */
export const optionsFile: OptionDeclaration = option(texts("FILE"), {
  group: "Command line",
  commands,
  default: [],
  description: "Read more arguments from FILE, one option a line",
});
