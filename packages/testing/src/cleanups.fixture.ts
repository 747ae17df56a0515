/** Functions to call when the current test file ends. */
export const cleanups = [];
