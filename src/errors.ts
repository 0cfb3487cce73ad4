/** The stable reason for a {@link PptxError}. */
export type PptxErrorCode =
  | 'NOT_A_PRESENTATION'
  | 'LEGACY_FORMAT'
  | 'ENCRYPTED'
  | 'CORRUPT_PACKAGE'
  | 'MALFORMED_XML'
  | 'LIMIT_EXCEEDED'
  | 'UNSUPPORTED_FORMAT'
  | 'INVALID_VALUE'
  | 'INVALID_OPERATION';

/** Where an error arose, and what caused it. */
export interface PptxErrorDetails {
  /** The name of the part. */
  part?: string | undefined;
  /** The line in the part's XML, from 1. */
  line?: number;
  /** The column in that line, from 1. */
  column?: number;
  /** The underlying error. */
  cause?: unknown;
}

/** Every error that the library raises. File-system and stream errors pass through as they are. */
export class PptxError extends Error {
  /** Always `'PptxError'`. */
  override readonly name = 'PptxError';
  /** The reason, for programs to branch on. Messages may change; codes do not. */
  readonly code: PptxErrorCode;
  /** The name of the part at fault, if there is one. */
  readonly part: string | undefined;
  /** The line of an XML error, from 1. */
  readonly line: number | undefined;
  /** The column of an XML error, from 1. */
  readonly column: number | undefined;

  /** Makes an error with a stable code. */
  constructor(code: PptxErrorCode, message: string, details: PptxErrorDetails = {}) {
    super(message, details.cause === undefined ? undefined : { cause: details.cause });
    this.code = code;
    this.part = details.part;
    this.line = details.line;
    this.column = details.column;
  }
}

const LONGEST_QUOTE = 60;

/** A short rendering of any value, for a message. */
export function show(value: unknown): string {
  if (typeof value === 'string') {
    return JSON.stringify(value.length > LONGEST_QUOTE ? `${value.slice(0, LONGEST_QUOTE)}…` : value);
  }
  if (typeof value === 'function') return 'a function';
  if (typeof value !== 'object' || value === null) return String(value);
  if (Array.isArray(value)) return `an array of ${value.length}`;
  const kind = value instanceof Object && typeof value.constructor === 'function' ? value.constructor.name : 'Object';
  return `${/^[AEIO]/.test(kind) ? 'an' : 'a'} ${kind}`;
}

/** The error for a bad argument: names the property, the value and what is allowed. */
export function invalidValue(property: string, value: unknown, allowed: string): PptxError {
  return new PptxError('INVALID_VALUE', `${property} cannot be ${show(value)}: expected ${allowed}.`);
}

/** The error for a call that the object's state does not allow. */
export function invalidOperation(message: string): PptxError {
  return new PptxError('INVALID_OPERATION', message);
}

/** What `read` gives, or `undefined` if it throws a `PptxError`, as it does for a part that cannot be read. */
export function ifReadable<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch (error) {
    if (error instanceof PptxError) return undefined;
    throw error;
  }
}
