/** Thrown to leave an expression, or one evaluation of it, to fontoxpath. Shared, since a stack trace is costly. */
export const DECLINED = /* @__PURE__ */ new Error("left to fontoxpath");

export function decline(): never {
  throw DECLINED;
}
