import { PptxError } from '../errors.js';

/** What `read` gives, or `undefined` if a part that it needs is missing or damaged. */
export function unlessBroken<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch (error) {
    if (error instanceof PptxError && ['CORRUPT_PACKAGE', 'MALFORMED_XML'].includes(error.code)) return undefined;
    throw error;
  }
}
