import { buildDeck } from './jobs.js';

// Work whose time must grow in step with its size, and the edit of a deck that is mostly media.

const sized = (size, prepare) => ({
  size,
  ours: async (count) => prepare(await import('slidewright'), count),
});

export const SCALING = {
  slides: sized(200, (library, count) => () => buildDeck(library, count).toBytes()),
  shapes: sized(2000, ({ Presentation }, count) => () => {
    const pres = new Presentation();
    const { shapes } = pres.slides[0];
    for (let index = 0; index < count; index++) {
      shapes.addAutoShape('rect', index % 900, 0, 10, 10);
      shapes[index].textFrame.text = `Shape ${index}`;
      shapes[index].y = index % 500;
    }
    return pres.toBytes();
  }),
  rows: sized(1000, ({ Presentation }, count) => () => {
    const pres = new Presentation();
    const { rows } = pres.slides[0].shapes.addTable(0, 0, [50, 50, 50, 50, 50], [20]);
    for (let index = 1; index < count; index++) {
      rows.addClone(rows[0]);
      for (const cell of rows[index]) cell.textFrame.text = `Row ${index}`;
    }
    return pres.toBytes();
  }),
  merged: sized(100, async (library, count) => {
    const bytes = await buildDeck(library, count).toBytes();
    return async () => {
      const pres = new library.Presentation();
      for (const slide of (await library.Presentation.open(bytes)).slides) pres.slides.addClone(slide);
      return pres.toBytes();
    };
  }),
  media: {
    async ours(input) {
      const { Presentation } = await import('slidewright');
      return async () => {
        const pres = await Presentation.open(input);
        pres.slides[0].shapes[0].textFrame.text = 'Changed';
        await pres.save(`${input}.edited.pptx`);
      };
    },
  },
};
