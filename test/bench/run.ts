import { execFileSync } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { readFileSync, statSync, writeFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect } from 'chai';
import * as library from '../../src/index.js';
import { scratchFolder } from '../support/judges.js';
import { SavedDeck } from '../support/saved-deck.js';
import { buildDeck, GRID, JOBS, SHAPES } from './jobs.js';
import { SCALING } from './scaling.js';

// npm run bench [-- NAME…]: times the built package beside its peers. A missed goal is printed, not failed.

const GOALS = { build: 3, read: 5, edit: 2.5, start: 1 };
const [WARM_UPS, RUNS] = [5, 9];
const MEDIA_PARTS = 2;
const MEDIA_PART_BYTES = 250_000_000;

const wanted = (name) => process.argv.length === 2 || process.argv.includes(name);
const folder = scratchFolder();
const median = (values) => values.toSorted((left, right) => left - right)[Math.floor(values.length / 2)];
const megabytes = (bytes) => `${Math.round(bytes / 1e6)} MB`;
const verdict = (isMet) => (isMet ? 'met' : 'MISSED');

function runWorker(request) {
  const worker = fileURLToPath(new URL('worker.js', import.meta.url));
  const start = performance.now();
  const { times, peakBytes } = JSON.parse(
    execFileSync(process.execPath, [worker, JSON.stringify({ warmUps: WARM_UPS, runs: RUNS, ...request })]),
  );
  return { time: median(times), processTime: performance.now() - start, peakBytes };
}

function runCold(request, count) {
  const runs = Array.from({ length: count }, () => runWorker({ ...request, warmUps: 0, runs: 1 }));
  return {
    time: median(runs.map(({ processTime }) => processTime)),
    peakBytes: median(runs.map(({ peakBytes }) => peakBytes)),
  };
}

/** Both sides must have done all the work. */
async function checkOutput(job, output) {
  const { slideCount } = JOBS[job];
  let text = readFileSync(output, 'utf8');
  if (job !== 'read') {
    const deck = await SavedDeck.read(readFileSync(output));
    text = deck.slideNames.flatMap((name) => deck.part(name).values('//a:t')).join('\n');
    expect(
      deck.slide(slideCount - 1).count('//p:sp[p:spPr/a:solidFill]//a:rPr[@b="1"][@sz="1400"][a:solidFill]'),
    ).to.equal(SHAPES);
  }
  expect(text.match(/Slide \d+ shape \d+|Changed/g).length).to.be.at.least(slideCount * SHAPES);
  expect(text.match(/R\dC\d/g).length).to.be.at.least(slideCount * GRID * GRID);
  expect(text.includes('Changed')).to.equal(job === 'edit');
}

console.log(
  `Node ${process.version}, ${cpus().length} × ${cpus()[0].model}; median of ${RUNS} runs after ${WARM_UPS} warm-ups\n`,
);
const input = join(folder, 'input.pptx');
writeFileSync(input, await buildDeck(library, JOBS.read.slideCount).toBytes());

for (const job of Object.keys(JOBS).filter(wanted)) {
  const results = {};
  for (const side of ['ours', 'peer']) {
    const output = join(folder, `${job}-${side}`);
    const request = { job, side, input, output };
    // Over many runs, the peak shows when the collector chose to run, not what the job needs.
    const cold = runCold(request, job === 'start' ? RUNS : 3);
    results[side] = job === 'start' ? cold : { ...cold, time: runWorker(request).time };
    await checkOutput(job, output);
  }
  const { ours, peer } = results;
  const ratio = peer.time / ours.time;
  console.log(
    `${job.padEnd(7)}${ours.time.toFixed(0)} ms against ${peer.time.toFixed(0)} ms for ${JOBS[job].peerName}: ` +
      `${ratio.toFixed(2)}× (goal ${GOALS[job]}×, ${verdict(ratio >= GOALS[job])}); ` +
      `peak ${megabytes(ours.peakBytes)} against ${megabytes(peer.peakBytes)} (${verdict(ours.peakBytes <= peer.peakBytes)})`,
  );
}

for (const [job, { size }] of Object.entries(SCALING).filter(([name, it]) => it.size && wanted(name))) {
  const [small, large] = [size, size * 10].map(
    (count) => runWorker({ job, side: 'ours', input: count, warmUps: count === size ? 5 : 1, runs: 7 }).time,
  );
  console.log(
    `${job.padEnd(7)}${size}: ${small.toFixed(0)} ms, ${size * 10}: ${large.toFixed(0)} ms: ${(large / small).toFixed(1)}× (goal 12×, ${verdict(large <= small * 12)})`,
  );
}

if (wanted('media')) {
  const path = join(folder, 'media.pptx');
  const pres = buildDeck(library, 2);
  for (let index = 0; index < MEDIA_PARTS; index++) {
    const part = pres.package.addPart(`/ppt/media/video${index}.mp4`, 'video/mp4', randomBytes(MEDIA_PART_BYTES));
    pres.slides[1].part.relationships.add('http://schemas.microsoft.com/office/2007/relationships/media', part);
  }
  await pres.save(path);
  const { time, peakBytes } = runWorker({ job: 'media', side: 'ours', input: path, warmUps: 0, runs: 1 });
  const { size } = statSync(path);
  expect(statSync(`${path}.edited.pptx`).size).to.be.closeTo(size, 1000);
  console.log(
    `media  ${megabytes(size)} in ${time.toFixed(0)} ms, peak ${(peakBytes / size).toFixed(2)}× the file (goal 1.5×, ${verdict(peakBytes < size * 1.5)})`,
  );
}
