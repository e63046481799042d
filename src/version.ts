/** The version in package.json, which the bundle cannot count on having beside it. */
export const VERSION = '0.1.0';
