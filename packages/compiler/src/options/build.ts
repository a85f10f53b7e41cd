export const buildOptions = {};
