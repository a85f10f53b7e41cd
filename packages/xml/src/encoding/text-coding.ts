// The CommonJS build puts these in place of the globals, which Jest's jsdom environment hides.
const host = "TextDecoder" in globalThis && "TextEncoder" in globalThis ? globalThis : undefined;

export const { TextDecoder, TextEncoder } = host ?? process.getBuiltinModule("node:util");
