import { readdirSync } from 'node:fs';
import { expect } from 'chai';
import { Presentation } from '../../src/index.js';
import { checkDeckFindings, corpusPath, scratchFile, sdkErrors } from '../support/judges.js';

/** A deck by PowerPoint with two slides and no SDK error of its own. */
const OPENED = 'poi/sample.pptx';

describe('every example', () => {
  for (const name of readdirSync('examples').filter((file) => file.endsWith('.ts') && file !== 'start.ts')) {
    it(`${name} passes the SDK validator and check-deck, on a new and on an opened deck`, async () => {
      const { build } = await import(`../../examples/${name}`);
      const judged = [undefined, corpusPath(OPENED)].map(async (original) => {
        const pres = original ? await Presentation.open(original) : new Presentation();
        await build(pres);
        const format = pres.hasMacros ? 'pptm' : 'pptx';
        const path = scratchFile(await pres.toBytes({ format, validate: true }), format);
        return [...(await sdkErrors(path)), ...(await checkDeckFindings(path, original))];
      });
      expect((await Promise.all(judged)).flat()).to.deep.equal([]);
    });
  }
});
