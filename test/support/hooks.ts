import { existsSync, readFileSync, statSync } from 'node:fs';
import { Presentation } from '../../src/index.js';
import { newFindings } from './check-deck.js';

// Checks every deck that any test saves as bytes or to a path, with no call needed in the test.

const originals = new WeakMap();
const exempt = new WeakSet();

/** For a test that saves a broken deck on purpose. */
export function allowFindings(pres) {
  exempt.add(pres);
  return pres;
}

/** For a test that copies from an opened deck: what was wrong with `source` may be wrong with `pres` too. */
export function inheritFindings(pres, source) {
  originals.set(pres, [...(originals.get(pres) ?? []), ...(originals.get(source) ?? [])]);
}

async function check(pres, bytes) {
  const findings = exempt.has(pres) ? [] : await newFindings(bytes, originals.get(pres));
  if (findings.length > 0) throw new Error(`The saved deck is not valid:\n${findings.join('\n')}`);
}

const isFile = (path) =>
  (typeof path === 'string' || path instanceof URL) && existsSync(path) && statSync(path).isFile();

const { open } = Presentation;
const { save, toBytes } = Presentation.prototype;

Presentation.open = async function (source, options) {
  const original = isFile(source) ? readFileSync(source) : source instanceof Uint8Array ? source.slice() : undefined;
  const pres = await open.call(this, source, options);
  if (original) originals.set(pres, [original]);
  return pres;
};

Presentation.prototype.toBytes = async function (options) {
  const bytes = await toBytes.call(this, options);
  await check(this, bytes);
  return bytes;
};

Presentation.prototype.save = async function (target, options) {
  await save.call(this, target, options);
  if (isFile(target)) await check(this, readFileSync(target));
};
