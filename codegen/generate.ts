import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { emit } from './emit.js';
import { emitPresetGeometry } from './preset-geometry.js';
import { readSchemas } from './read-schemas.js';
import { copyStandard, loadWithExtensions, readConfig } from './sources.js';
import { SchemaError } from './xsd-node.js';

// npm run generate [-- --schemas DIR] [--check]

const OUTPUT = fileURLToPath(new URL('../generated', import.meta.url));
const BLANK_DECK = 'blank-deck.ts';

function onDisk(name: string): string | undefined {
  return existsSync(join(OUTPUT, name)) ? readFileSync(join(OUTPUT, name), 'utf8') : undefined;
}

/** Writes the files that differ, or removes them for `undefined`, and returns how many did. */
function update(files: ReadonlyMap<string, string | undefined>, onlyCheck: boolean): number {
  const stale = [...files].filter(([name, text]) => text !== onDisk(name));
  if (onlyCheck && stale.length > 0)
    throw new SchemaError(`generated/ is stale (${stale.map(([name]) => name).join(', ')}): run npm run generate`);
  for (const [name, text] of stale) {
    if (text === undefined) rmSync(join(OUTPUT, name));
    else writeFileSync(join(OUTPUT, name), text);
  }
  return stale.length;
}

async function generate(): Promise<void> {
  const { values } = parseArgs({
    options: { schemas: { type: 'string' }, check: { type: 'boolean', default: false } },
  });
  const config = readConfig();
  const model = readSchemas(loadWithExtensions(config, values.schemas ?? copyStandard(config)), config);
  const files = emit(model, '../src/xml/runtime.js');
  files.set('preset-geometry.ts', emitPresetGeometry());

  mkdirSync(OUTPUT, { recursive: true });
  const names = [...files.keys(), ...readdirSync(OUTPUT)].filter((name) => name !== BLANK_DECK);
  let changed = update(new Map(names.map((name) => [name, files.get(name)])), values.check);
  // The blank deck is built with the classes, so they are loaded only now that they are written.
  const { emitBlankDeck } = await import('./blank-deck.js');
  changed += update(new Map([[BLANK_DECK, emitBlankDeck()]]), values.check);
  console.log(`generated/ holds ${files.size + 1} files; ${changed} changed.`);
}

try {
  await generate();
} catch (error) {
  if (!(error instanceof SchemaError)) throw error;
  console.error(error.message);
  process.exitCode = 1;
}
