import { mkdir } from 'node:fs/promises';
import { basename, extname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { Presentation } from 'slidewright';

/**
 * If the module at `url` is the program being run, applies `build` to the deck named on the command
 * line, or to a new one, and saves the result in out/. Imported by a test, it does nothing.
 */
export async function runExample(url: string, build: (pres: Presentation) => unknown): Promise<void> {
  const [, program, input] = process.argv;
  if (url !== pathToFileURL(program).href) return;
  const pres = input === undefined ? new Presentation() : await Presentation.open(input);
  await build(pres);
  await mkdir('out', { recursive: true });
  const output = join('out', basename(program, extname(program)) + extname(input ?? 'new.pptx'));
  await pres.save(output);
  console.log(`Saved ${pres.slides.length} slide(s) to ${output}`);
}
