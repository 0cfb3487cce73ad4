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
const [WARM_UPS, RUNS, ROUNDS] = [5, 7, 3];
const SIDES = ['ours', 'peer'];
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
  return { times, processTime: performance.now() - start, peakBytes };
}

/** The results of each request. They take turns, so that a slow spell of the machine falls on all alike. */
function inTurns(requests, rounds) {
  const results = Array.from({ length: rounds }, () => requests.map(runWorker));
  return requests.map((_, index) => {
    const own = results.map((round) => round[index]);
    return {
      time: median(own.flatMap(({ times }) => times)),
      processTime: median(own.map(({ processTime }) => processTime)),
      peakBytes: median(own.map(({ peakBytes }) => peakBytes)),
    };
  });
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

console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0].model}; median of ${RUNS * ROUNDS} runs\n`);
const input = join(folder, 'input.pptx');
writeFileSync(input, await buildDeck(library, JOBS.read.slideCount).toBytes());

for (const job of Object.keys(JOBS).filter(wanted)) {
  const requests = SIDES.map((side) => ({ job, side, input, output: join(folder, `${job}-${side}`) }));
  // Over many runs, the peak shows when the collector chose to run, not what the job needs.
  const cold = inTurns(
    requests.map((request) => ({ ...request, warmUps: 0, runs: 1 })),
    job === 'start' ? RUNS * ROUNDS : ROUNDS,
  );
  const times = job === 'start' ? cold.map((it) => it.processTime) : inTurns(requests, ROUNDS).map((it) => it.time);
  for (const { output } of requests) await checkOutput(job, output);
  const [ours, peer] = cold.map(({ peakBytes }, side) => ({ peakBytes, time: times[side] }));
  const ratio = peer.time / ours.time;
  console.log(
    `${job.padEnd(7)}${ours.time.toFixed(0)} ms against ${peer.time.toFixed(0)} ms for ${JOBS[job].peerName}: ` +
      `${ratio.toFixed(2)}× (goal ${GOALS[job]}×, ${verdict(ratio >= GOALS[job])}); ` +
      `peak ${megabytes(ours.peakBytes)} against ${megabytes(peer.peakBytes)} (${verdict(ours.peakBytes <= peer.peakBytes)})`,
  );
}

for (const [job, { size }] of Object.entries(SCALING).filter(([name, it]) => it.size && wanted(name))) {
  const requests = [
    { job, side: 'ours', input: size },
    { job, side: 'ours', input: size * 10, warmUps: 1, runs: 3 },
  ];
  const [small, large] = inTurns(requests, ROUNDS).map(({ time }) => time);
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
  const [{ time, peakBytes }] = inTurns([{ job: 'media', side: 'ours', input: path, warmUps: 0, runs: 1 }], 1);
  const { size } = statSync(path);
  expect(statSync(`${path}.edited.pptx`).size).to.be.closeTo(size, 1000);
  console.log(
    `media  ${megabytes(size)} in ${time.toFixed(0)} ms, peak ${(peakBytes / size).toFixed(2)}× the file (goal 1.5×, ${verdict(peakBytes < size * 1.5)})`,
  );
}
