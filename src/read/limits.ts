const MIB = 1024 * 1024;

/** Above anything that a real study brings. Past one, a file is refused at once. */
export const LIMITS = {
  /** An XPT header has four digits for the count. */
  variables: 9999,
  /** SAS's own limit on a value, in bytes for XPT and characters for the other formats. */
  valueLength: 32_767,
  /** Of JSON arrays and objects, and of XML elements. */
  nesting: 64,
  defineBytes: 256 * MIB,
  /** Of one compressed dataset. */
  decompressedBytes: 16 * 1024 * MIB,
  /** Distinct values of one variable: the most that a JavaScript Map holds. */
  distinctValues: 2 ** 24 - 1,
} as const;
