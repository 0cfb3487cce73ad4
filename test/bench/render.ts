import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect } from 'chai';
import { build } from '../../examples/render.js';
import { Presentation } from '../../src/index.js';
import { scratchFile, scratchFolder } from '../support/judges.js';

// npm run bench:render [-- DECK]: times a whole process that turns a deck
// into PNG files, beside LibreOffice with pdftoppm. A missed goal is printed, not failed.

const [SLIDES, RUNS, GOAL] = [20, 5, 3];
const POINTS = 'Each point runs to about a line of text, as points on slides do';

const PROGRAM = `
import { writeFile } from 'node:fs/promises';
import { Presentation } from '${new URL('../../dist/index.js', import.meta.url)}';
import { renderPng } from '${new URL('../../dist/render.js', import.meta.url)}';
const [deck, folder] = process.argv.slice(1);
const { slides } = await Presentation.open(deck);
await Promise.all(slides.map(async (slide, index) => writeFile(folder + '/slide-' + index + '.png', await renderPng(slide))));
`;

/** One slide in four has a chart, a table and a card with a shadow, and the others a title and six points. */
async function sampleDeck() {
  const pres = new Presentation();
  pres.slides.removeAt(0);
  for (let index = 0; index < SLIDES; index++) {
    if (index % 4 === 0) await build(pres);
    else {
      const [title, body] = pres.slides.addEmptySlide(pres.layoutSlides[1]).shapes;
      title.textFrame.text = `Topic ${index + 1}`;
      body.textFrame.text = Array.from({ length: 6 }, (_, point) => `${POINTS} (${index}.${point})`).join('\n');
    }
  }
  return scratchFile(await pres.toBytes());
}

const deck = process.argv[2] ?? (await sampleDeck());
const slideCount = (await Presentation.open(deck)).slides.length;
// The profile is made in the warm-up and kept, as it is for anyone who uses LibreOffice more than once.
const profile = `-env:UserInstallation=${pathToFileURL(scratchFolder())}`;
const CONTENDERS = {
  Slidewright: (folder) => execFileSync(process.execPath, ['--input-type=module', '-e', PROGRAM, deck, folder]),
  'LibreOffice and pdftoppm': (folder) => {
    execFileSync('soffice', [profile, '--headless', '--convert-to', 'pdf', '--outdir', folder, deck], {
      stdio: 'ignore',
    });
    execFileSync('pdftoppm', ['-png', '-r', '96', join(folder, readdirSync(folder)[0]), join(folder, 'slide')]);
  },
};

function time(convert) {
  const folder = scratchFolder();
  const start = performance.now();
  convert(folder);
  const elapsed = performance.now() - start;
  const pictures = readdirSync(folder).filter((name) => name.endsWith('.png'));
  expect(pictures, 'both sides must do all the work').to.have.length(slideCount);
  return { elapsed, width: readFileSync(join(folder, pictures[0])).readUInt32BE(16) };
}

// The contenders take turns, so that a change in the machine's load falls on both.
const rounds = Array.from({ length: 1 + RUNS }, () => Object.values(CONTENDERS).map(time)).slice(1);
console.log(
  `${slideCount} slides to PNG, whole process, median of ${RUNS}; ${cpus().length} × ${cpus()[0].model}, Node ${process.version}`,
);
const [ours, theirs] = Object.keys(CONTENDERS).map((name, index) => {
  const { elapsed, width } = rounds.map((round) => round[index]).sort((left, right) => left.elapsed - right.elapsed)[
    RUNS >> 1
  ];
  console.log(`${name}: ${Math.round(elapsed)} ms, ${width} pixels wide`);
  return elapsed;
});
console.log(
  `${(theirs / ours).toFixed(1)} times as fast; the goal of ${GOAL} is ${theirs / ours >= GOAL ? 'met' : 'MISSED'}`,
);
