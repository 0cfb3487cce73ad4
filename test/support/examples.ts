import { Presentation } from '../../src/index.js';
import { savedDeck } from './saved-deck.js';

/** Defines two tests, which run an example on a new and on an opened deck and pass the saved file to `check`. */
export function itRunsExample(name, check) {
  const sources = {
    'a new deck': () => new Presentation(),
    'an opened deck': async () => Presentation.open(await new Presentation().toBytes()),
  };
  for (const [label, source] of Object.entries(sources)) {
    it(`runs examples/${name}.ts on ${label}`, async () => {
      const { build } = await import(`../../examples/${name}.ts`);
      const pres = await source();
      await build(pres);
      await check(await savedDeck(pres));
    });
  }
}
