export const locationOptions = {};
