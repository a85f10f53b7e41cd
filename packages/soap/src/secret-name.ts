/** The name of an element, an attribute or a query parameter whose value no error may show, or a path that ends in one. */
export const SECRET_NAME = /(?:(?:passw(?:or)?d|passphrase|pwd|secret(?!ar))[^/]*|token|api[-_]?key)$/i;
