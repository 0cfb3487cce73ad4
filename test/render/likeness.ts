// Compares the first three slides of every corpus deck with LibreOffice's pictures of them, prints
// the distribution, and writes a contact sheet of the worst to out/likeness/.
// Arguments, if any, keep only the decks whose names contain one of them.
import { execFile } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { availableParallelism, tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { Presentation } from '../../src/index.js';
import { renderPng } from '../../src/render/index.js';
import { corpusDecks, runTool } from '../support/judges.js';

const CACHE = process.env.SLIDEWRIGHT_RENDER_CACHE ?? join(tmpdir(), 'slidewright-render-cache');
const OUT = join('out', 'likeness');
const [SLIDES, WORST, LEAST_MEDIAN] = [3, 30, 0.85];

const hashOf = (...contents) => contents.reduce((hash, bytes) => hash.update(bytes), createHash('sha1')).digest('hex');

/** LibreOffice's pictures of a deck, drawn once for each content. It has none of a deck that it cannot open. */
async function referencesOf(path) {
  const folder = join(CACHE, hashOf(readFileSync(path)));
  if (!existsSync(folder)) {
    await runTool('render', path, `${folder}.new`).catch((error) => {
      if (!/could not draw/.test(error.stderr) || /not found/.test(error.stderr)) throw error;
    });
    renameSync(`${folder}.new`, folder);
  }
  return readdirSync(folder)
    .sort()
    .slice(0, SLIDES)
    .map((name) => join(folder, name));
}

/** The score of two pictures, worked out once for each pair. */
async function likeness(ours, theirs) {
  const file = join(CACHE, `${hashOf(readFileSync(ours), readFileSync(theirs))}.score`);
  if (!existsSync(file)) writeFileSync(file, await runTool('likeness', ours, theirs));
  return Number(readFileSync(file, 'utf8'));
}

async function compare({ name, path }) {
  const { slides } = await Presentation.open(path);
  const references = slides.length > 0 ? await referencesOf(path) : [];
  if (slides.length > 0 && references.length === 0) console.log(`LibreOffice cannot draw ${name}.`);
  const results = [];
  for (const [index, theirs] of references.slice(0, slides.length).entries()) {
    const label = `${name}#${index + 1}`;
    const ours = join(OUT, `${label.replace(/\W+/g, '-')}.png`);
    writeFileSync(ours, await renderPng(slides[index]));
    results.push({ label, ours, theirs, score: await likeness(ours, theirs) });
  }
  return results;
}

const wanted = process.argv.slice(2);
const decks = corpusDecks().filter(({ name }) => wanted.length === 0 || wanted.some((part) => name.includes(part)));
rmSync(OUT, { recursive: true, force: true });
for (const folder of [OUT, CACHE]) mkdirSync(folder, { recursive: true });
const results = [];
const work = async () => {
  for (let deck = decks.shift(); deck; deck = decks.shift()) results.push(...(await compare(deck)));
};
await Promise.all(Array.from({ length: availableParallelism() }, work));
results.sort((first, second) => first.score - second.score || first.label.localeCompare(second.label));

const quantile = (share) => results[Math.floor(share * (results.length - 1))].score;
for (let tenth = 0; tenth < 10; tenth++) {
  const count = results.filter(({ score }) => Math.min(Math.floor(score * 10), 9) === tenth).length;
  const bar = '#'.repeat(Math.ceil((60 * count) / results.length));
  console.log(`${(tenth / 10).toFixed(1)} to ${((tenth + 1) / 10).toFixed(1)} ${String(count).padStart(4)} ${bar}`);
}
const quantiles = { '10%': 0.1, '25%': 0.25, median: 0.5, '75%': 0.75 };
console.log(
  `${results.length} slides: ${Object.entries(quantiles)
    .map(([name, share]) => `${name} ${quantile(share)}`)
    .join(', ')}`,
);

writeFileSync(join(OUT, 'scores.json'), JSON.stringify(results, undefined, 1));
const tiles = results
  .slice(0, WORST)
  .flatMap(({ label, ours, theirs, score }) => ['-label', `${score} ${label}`, ours, '-label', 'LibreOffice', theirs]);
await promisify(execFile)('montage', [
  '-font',
  'DejaVu-Sans',
  ...tiles,
  '-tile',
  '6x',
  '-geometry',
  '320x200+4+4',
  '-background',
  '#ccc',
  join(OUT, 'worst.png'),
]);
console.log(`The worst ${WORST} are in ${join(OUT, 'worst.png')}.`);
if (quantile(0.5) < LEAST_MEDIAN) {
  console.error(`The median is below ${LEAST_MEDIAN}.`);
  process.exitCode = 1;
}
