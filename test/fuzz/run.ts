import { parseArgs } from 'node:util';
import { fuzzFixtures, openCase, readerCase } from './cases.js';

// npm run fuzz [-- --reader 100000 --open 5000 --seed 0]: case n uses the seed `seed + n`.

const { values } = parseArgs({
  options: {
    reader: { type: 'string', default: '100000' },
    open: { type: 'string', default: '5000' },
    seed: { type: 'string', default: '0' },
  },
});
const fixtures = await fuzzFixtures();
const failures = new Set();

for (const [name, run] of Object.entries({ reader: readerCase, open: openCase })) {
  let [accepted, failed] = [0, 0];
  for (let index = 0; index < Number(values[name]); index++) {
    const seed = Number(values.seed) + index;
    try {
      if (await run(fixtures, seed)) accepted++;
    } catch (error) {
      failed++;
      const kind = name === 'open' ? error.stack.split('\n', 2).join() : error.message.split(': ').pop().slice(-40);
      if (failures.size < failures.add(kind).size) console.log(`${name} case ${seed}:`, error);
    }
    // libxml2's documents are freed only when the event loop turns.
    if (index % 500 === 0) await new Promise(setImmediate);
  }
  console.log(`${name}: ${values[name]} cases, ${accepted} accepted, ${failed} failed`);
}
process.exitCode = failures.size > 0 ? 1 : 0;
