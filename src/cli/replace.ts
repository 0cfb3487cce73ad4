import {
  checkInputs,
  checkOutput,
  counted,
  readInput,
  saveDeck,
  STANDARD_STREAM,
  UsageError,
  withDeck,
  type WriteOptions,
} from './terminal.js';

interface ReplaceOptions extends WriteOptions {
  output?: string;
  inPlace?: boolean;
  from?: string;
}

/** JSON starts with ASCII, so a zero among its first bytes tells UTF-16 even with no byte-order mark. */
function decodeJson(bytes: Uint8Array): string {
  const [first, second] = bytes;
  const encoding = first === 0xff || second === 0 ? 'utf-16le' : first === 0xfe || first === 0 ? 'utf-16be' : 'utf-8';
  return new TextDecoder(encoding, { fatal: true }).decode(bytes);
}

async function pairsFromFile(path: string): Promise<[string, string][]> {
  const bytes = await readInput(path);
  let parsed: unknown;
  try {
    parsed = JSON.parse(decodeJson(bytes));
  } catch (cause) {
    throw new Error(`${path} is not JSON in UTF-8 or UTF-16: ${cause instanceof Error ? cause.message : ''}`, {
      cause,
    });
  }
  if (typeof parsed !== 'object' || parsed === null || Array.isArray(parsed)) {
    throw new Error(`${path} must hold an object such as {"{{name}}": "value"}`);
  }
  return Object.entries(parsed).map(([search, value]: [string, unknown]) => {
    if (typeof value === 'string' || typeof value === 'number' || typeof value === 'boolean')
      return [search, String(value)];
    throw new Error(`${path}: the value for ${JSON.stringify(search)} must be a string, a number or a boolean`);
  });
}

function pairsFromArguments(words: readonly string[]): [string, string][] {
  if (words.length % 2 === 1) throw new UsageError(`${JSON.stringify(words.at(-1))} has no replacement`);
  return words.flatMap((word, index): [string, string][] => (index % 2 === 0 ? [[word, words[index + 1] ?? '']] : []));
}

/** Replaces texts throughout a deck, all in one pass, so that no replacement is searched again. */
export async function replace(deck: string, words: string[], options: ReplaceOptions): Promise<void> {
  const { inPlace, force, from } = options;
  const output = inPlace ? deck : options.output;
  if (output === undefined) throw new UsageError('say where the result goes, with -o FILE or --in-place');
  if (inPlace && deck === STANDARD_STREAM) throw new UsageError('--in-place needs a file');
  if (from === undefined && words.length === 0) throw new UsageError('give pairs of texts, or --from FILE');
  checkInputs([deck, from]);
  await checkOutput(output, [deck, from ?? deck], force ?? inPlace);
  const pairs = new Map([...(from === undefined ? [] : await pairsFromFile(from)), ...pairsFromArguments(words)]);
  if (pairs.has('')) throw new UsageError('the text to search for cannot be empty');

  const longestFirst = [...pairs.keys()].sort((left, right) => right.length - left.length);
  const pattern = new RegExp(
    longestFirst.map((search) => search.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&')).join('|') || '(?!)',
    'g',
  );
  const counts = new Map([...pairs.keys()].map((search) => [search, 0]));
  await withDeck(deck, async (pres) => {
    const replaced = pres.replaceText(pattern, (search) => {
      counts.set(search, (counts.get(search) ?? 0) + 1);
      return pairs.get(search) ?? search;
    });
    const report = { replaced, counts: Object.fromEntries(counts) };
    await saveDeck(pres, output, options, report, `Made ${counted(replaced, 'replacement')} and saved ${output}`);
  });
}
