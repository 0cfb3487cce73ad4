import { invalidValue, PptxError } from '../errors.js';
import { DEFAULT_MAX_DEPTH } from '../xml/document.js';

/** Bounds on what a file may cost to read. Past one, reading throws `LIMIT_EXCEEDED`. */
export interface Limits {
  /** The largest XML part, in inflated bytes. Default: 128 MiB. */
  maxXmlPartBytes: number;
  /** The largest other part, in inflated bytes. Default: 2 GiB. */
  maxPartBytes: number;
  /** The most inflated bytes in all. Default: 4 GiB. */
  maxTotalBytes: number;
  /** The most zip entries. Default: 65,535. */
  maxEntries: number;
  /** The deepest nesting of XML elements. Default: 256. */
  maxDepth: number;
}

const DEFAULT_LIMITS: Readonly<Limits> = {
  maxXmlPartBytes: 128 * 2 ** 20,
  maxPartBytes: 2 * 2 ** 30,
  maxTotalBytes: 4 * 2 ** 30,
  maxEntries: 65_535,
  maxDepth: DEFAULT_MAX_DEPTH,
};

/** The defaults, with the caller's values in their place. */
export function resolveLimits(limits: Partial<Limits> = {}): Limits {
  const given = Object.entries<number | undefined>(limits).filter(([, value]) => value !== undefined);
  for (const [name, value] of given) {
    if (!(name in DEFAULT_LIMITS))
      throw invalidValue('A limit', name, `one of ${Object.keys(DEFAULT_LIMITS).join(', ')}`);
    if (typeof value !== 'number' || !(value > 0)) throw invalidValue(`limits.${name}`, value, 'a positive number');
  }
  return { ...DEFAULT_LIMITS, ...Object.fromEntries(given) };
}

/** The error for something that is larger than a limit allows. */
export function limitExceeded(what: string, limit: keyof Limits, limits: Limits, part?: string): PptxError {
  const message = `${what} is over the limit of ${limits[limit]}. If you trust the file, raise limits.${limit}.`;
  return new PptxError('LIMIT_EXCEEDED', message, { part });
}
