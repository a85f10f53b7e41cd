export const namingOptions = {};
