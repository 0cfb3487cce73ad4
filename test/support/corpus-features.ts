import { execFile } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { expect } from 'chai';
import JSZip from 'jszip';
import { checkDeckFindings, corpusDecks, scratchFile, sdkErrors } from './judges.js';

let scanned;

async function scan({ name, path, extension }) {
  const bytes = new Uint8Array(readFileSync(path));
  const zip = await JSZip.loadAsync(bytes);
  const slides = await Promise.all(zip.file(/^ppt\/slides\/[^/]*\.xml$/).map((file) => file.async('string')));
  return { name, path, extension, bytes, markup: [...Object.keys(zip.files), ...slides].join('\n') };
}

/** The real decks whose slides or entry names match a pattern, with their bytes. Throws if there are none. */
export async function decksWith(pattern) {
  scanned ??= Promise.all(corpusDecks().map(scan));
  const decks = (await scanned).filter(({ markup }) => pattern.test(markup));
  expect(decks.length, `decks with ${pattern}`).to.be.above(0);
  return decks;
}

/** Saves a deck, asserts that check-deck and perhaps the SDK find nothing that the original lacks, and gives the path. */
export async function expectAccepted(
  pres,
  { original = undefined, withSdk = false, format = original?.extension ?? 'pptx' } = {},
) {
  const path = scratchFile(await pres.toBytes({ format, dropSignatures: true }), format);
  expect(await checkDeckFindings(path, original?.path), original?.name).to.eql([]);
  if (!withSdk) return path;
  const errors = await sdkErrors(path);
  const ruleOf = (error) => error.replace(/ \(\/.*/s, '');
  const known = new Set(errors.length > 0 && original ? (await sdkErrors(original.path)).map(ruleOf) : []);
  expect(
    errors.filter((error) => !known.has(ruleOf(error))),
    original?.name,
  ).to.eql([]);
  return path;
}

/** The content.xml of the ODP file that LibreOffice converts a deck to. */
export async function odpContent(path) {
  const folder = dirname(path);
  const profile = `-env:UserInstallation=${pathToFileURL(join(folder, 'profile'))}`;
  await promisify(execFile)('soffice', [profile, '--headless', '--convert-to', 'odp', '--outdir', folder, path]);
  const zip = await JSZip.loadAsync(readFileSync(path.replace(/\w+$/, 'odp')));
  return zip.file('content.xml').async('string');
}
