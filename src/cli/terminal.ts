import { readFile, stat } from 'node:fs/promises';
import { buffer } from 'node:stream/consumers';
import { PptxError } from '../errors.js';
import { Presentation } from '../presentation.js';

/** The name that stands for standard input or output. */
export const STANDARD_STREAM = '-';

/** A mistake in the command line, which exits with status 2. */
export class UsageError extends Error {}

/** The options of every command that writes a deck. */
export interface WriteOptions {
  force?: boolean;
  dropSignatures?: boolean;
  json?: boolean;
}

/** Writes a line of results. */
export function print(text: string): void {
  process.stdout.write(`${text}\n`);
}

/** Writes a result as JSON. */
export function printJson(value: unknown): void {
  print(JSON.stringify(value, undefined, 2));
}

/** Text from a deck, without the control characters that a terminal would obey. */
export function oneLine(text: string): string {
  return text.replace(/\p{Cc}+/gu, ' ');
}

/** Writes a line that is not a result. */
export function note(text: string): void {
  process.stderr.write(`${process.stderr.isTTY ? '\r\x1B[K' : ''}${oneLine(text)}\n`);
}

/** Yields the items, and shows on a terminal how far the work has come. */
export function* withProgress<T>(label: string, items: readonly T[]): Generator<[item: T, index: number]> {
  const show = (text: string): unknown => process.stderr.isTTY && process.stderr.write(`\r\x1B[K${text}`);
  try {
    for (const [index, item] of items.entries()) {
      show(`${label} ${index + 1} of ${items.length}`);
      yield [item, index];
    }
  } finally {
    show('');
  }
}

/** The bytes of a file, or of standard input. */
export async function readInput(path: string): Promise<Uint8Array> {
  return path === STANDARD_STREAM ? buffer(process.stdin) : readFile(path);
}

/** Throws if standard input is named more than once. */
export function checkInputs(paths: readonly (string | undefined)[]): void {
  if (paths.filter((path) => path === STANDARD_STREAM).length > 1)
    throw new UsageError('standard input can be read only once');
}

/** Opens a deck and runs `work` on it. An error says which file it is about. */
export async function withDeck<T>(path: string, work: (pres: Presentation) => T | Promise<T>): Promise<T> {
  try {
    return await work(await Presentation.open(path === STANDARD_STREAM ? process.stdin : path));
  } catch (error) {
    const isAboutFile =
      error instanceof PptxError || (error instanceof Error && 'code' in error && error.code === 'EISDIR');
    if (isAboutFile) error.message = `${path === STANDARD_STREAM ? 'standard input' : path}: ${error.message}`;
    throw error;
  }
}

async function identityOf(path: string): Promise<string | undefined> {
  const found = path === STANDARD_STREAM ? undefined : await stat(path, { bigint: true }).catch(() => undefined);
  return found && `${found.dev}:${found.ino}`;
}

/** Throws unless `output` is fit to write: it is not a terminal, nor one of the inputs under any name unless forced. */
export async function checkOutput(output: string, inputs: readonly string[], force = false): Promise<void> {
  if (output === STANDARD_STREAM && process.stdout.isTTY)
    throw new UsageError('will not write a binary file to a terminal');
  const identity = await identityOf(output);
  if (!force && identity !== undefined && (await Promise.all(inputs.map(identityOf))).includes(identity)) {
    throw new UsageError(`${output} is an input; pass --force to overwrite it`);
  }
}

/** Saves a deck, and reports on it where that does not mix with the deck's own bytes. */
export async function saveDeck(
  pres: Presentation,
  output: string,
  { json, dropSignatures }: WriteOptions,
  facts: object,
  summary: string,
): Promise<void> {
  if (output === STANDARD_STREAM) {
    process.stdout.write(await pres.toBytes({ dropSignatures }));
    return note(json ? JSON.stringify({ output, ...facts }) : summary);
  }
  await pres.save(output, { dropSignatures });
  if (json) printJson({ output, ...facts });
  else print(summary);
}

/** A count with its noun, such as `1 slide` or `2 slides`. */
export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}
