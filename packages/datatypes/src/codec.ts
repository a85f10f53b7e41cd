import { wrongType } from "./mismatch.js";
import { quote, reasonOf } from "./showing.js";
import { type Codec, Invalid } from "./simple-type.js";

export function decode(codec: Codec, text: string): unknown {
  try {
    return codec.parse(text);
  } catch (error) {
    return new Invalid("invalid-value", `the custom type cannot read ${quote(text)}: ${reasonOf(error)}`);
  }
}

export function encode(codec: Codec, value: unknown): string | Invalid {
  // A missing value, for which `format` might make up a text.
  if (value === undefined) return wrongType("a value of the custom type", value);
  try {
    const text: unknown = codec.format(value);
    return typeof text === "string" ? text : wrongType("a string from the custom type's format", text);
  } catch (error) {
    return new Invalid("wrong-type", `the custom type cannot write the value: ${reasonOf(error)}`);
  }
}
