import { existsSync, readFileSync, writeFileSync } from 'node:fs';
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
// On Linux, maxRSS starts from the size of the parent process.
const status = existsSync('/proc/self/status') ? readFileSync('/proc/self/status', 'utf8') : '';
const peakKilobytes = Number(/VmHWM:\s*(\d+)/.exec(status)?.[1] ?? process.resourceUsage().maxRSS);
process.stdout.write(JSON.stringify({ times, peakBytes: peakKilobytes * 1024 }));
