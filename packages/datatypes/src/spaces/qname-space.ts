import { isNCName, qualifiedName, splitQName } from "@xsdbind/xml";
import { wrongText } from "../mismatch.js";
import type { Invalid, ReadContext } from "../simple-type.js";
import { DEFAULT_NAMESPACE, QName, toQName } from "../values/qname.js";
import { converting, type ValueSpace } from "./value-space.js";

/** Has no length: every name meets the length facets (part 2, 4.3.1.3). */
export function qNameSpace(family: "QName" | "NOTATION"): ValueSpace<QName> {
  return {
    family,
    isUnspaced: true,
    read: readQName,
    holds: (value) => value instanceof QName,
    ...converting(toQName, (name, _input, context) => {
      const prefix =
        name.namespace === DEFAULT_NAMESPACE ? "" : context.prefixFor(name.namespace, name.prefix);
      return qualifiedName(prefix, name.local);
    }),
    key: String,
  };
}

function readQName(text: string, context: ReadContext): QName | Invalid {
  const [prefix, local] = splitQName(text);
  if (!isNCName(local) || (local !== text && !isNCName(prefix))) return wrongText("a qualified name", text);
  const namespace = context.resolvePrefix(prefix);
  if (namespace === undefined) return wrongText("a qualified name whose prefix is declared", text);
  return new QName(namespace, local, prefix);
}
