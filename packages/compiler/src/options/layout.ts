export const layoutOptions = {};
