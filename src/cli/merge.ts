import {
  checkInputs,
  checkOutput,
  counted,
  note,
  saveDeck,
  withDeck,
  withProgress,
  type WriteOptions,
} from './terminal.js';

/** Appends the slides of the other decks to the first. */
export async function merge(
  first: string,
  others: string[],
  options: WriteOptions & { output: string },
): Promise<void> {
  const { output, force } = options;
  checkInputs([first, ...others]);
  await checkOutput(output, [first, ...others], force);
  const merged = await withDeck(first, (pres) => pres);
  for (const [path] of withProgress('Deck', others)) {
    await withDeck(path, ({ slides, slideSize }) => {
      const isSameSize = slideSize.width === merged.slideSize.width && slideSize.height === merged.slideSize.height;
      if (!isSameSize) note(`slidewright: warning: ${path} has another slide size, and its slides are not scaled`);
      merged.slides.addClones(slides);
    });
  }
  const slides = merged.slides.length;
  await saveDeck(merged, output, options, { slides }, `Saved ${counted(slides, 'slide')} to ${output}`);
}
