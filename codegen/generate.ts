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

function generate(): void {
  const { values } = parseArgs({ options: { schemas: { type: 'string' }, check: { type: 'boolean' } } });
  const config = readConfig();
  const model = readSchemas(loadWithExtensions(config, values.schemas ?? copyStandard(config)), config);
  const files = emit(model, '../src/xml/runtime.js');
  files.set('preset-geometry.ts', emitPresetGeometry());

  mkdirSync(OUTPUT, { recursive: true });
  const onDisk = (name: string): string | undefined =>
    existsSync(join(OUTPUT, name)) ? readFileSync(join(OUTPUT, name), 'utf8') : undefined;
  const stale = [...new Set([...files.keys(), ...readdirSync(OUTPUT)])].filter(
    (name) => files.get(name) !== onDisk(name),
  );
  if (values.check && stale.length > 0)
    throw new SchemaError(`generated/ is stale (${stale.join(', ')}): run npm run generate`);
  for (const name of stale) {
    const text = files.get(name);
    if (text === undefined) rmSync(join(OUTPUT, name));
    else writeFileSync(join(OUTPUT, name), text);
  }
  console.log(`generated/ holds ${files.size} files; ${stale.length} changed.`);
}

try {
  generate();
} catch (error) {
  if (!(error instanceof SchemaError)) throw error;
  console.error(error.message);
  process.exitCode = 1;
}
