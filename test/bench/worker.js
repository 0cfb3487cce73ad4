import { writeFileSync } from 'node:fs';
import { performance } from 'node:perf_hooks';
import process from 'node:process';
import { JOBS } from './jobs.js';
import { SCALING } from './scaling.js';

// Runs one side of one job in a process of its own, so that its peak memory is its own.

const { job, side, input, output, warmUps, runs } = JSON.parse(process.argv[2]);
const work = await (JOBS[job] ?? SCALING[job])[side](input);
const times = [];
let result;
for (let run = -warmUps; run < runs; run++) {
  const start = performance.now();
  result = await work();
  if (run >= 0) times.push(performance.now() - start);
}
if (output) writeFileSync(output, result);
process.stdout.write(JSON.stringify({ times, peakBytes: process.resourceUsage().maxRSS * 1024 }));
