import { readFileSync } from 'node:fs';
import { expect } from 'chai';
import { PointF, Presentation, TableStylePreset } from '../../src/index.js';
import { commentsIn, modernDeck } from '../comments/decks.js';
import { checkDeckFindings, corpusDecks, corpusPath, scratchFile, sdkErrors } from '../support/judges.js';
import { SavedDeck, savedDeck } from '../support/saved-deck.js';
import { addLabelledTable } from '../tables/decks.js';

const PRESETS = Object.values(TableStylePreset).filter(Boolean);
const tablesIn = (slide) => slide.shapes.descendants().filter((shape) => shape.kind === 'table');

function deckOfEveryStyle() {
  const pres = new Presentation();
  for (const preset of PRESETS) addLabelledTable(pres.slides[0], 1, 1).stylePreset = preset;
  return pres;
}

/** What a style says, as sorted paths to its values. Empty holders and the unused colour of a font say nothing. */
function factsOf(styles, styleId) {
  const style = `//a:tblStyle[@styleId="${styleId}"]`;
  const pathOf = (node) => (node.name() === 'tblStyle' ? '' : `${pathOf(node.parent())}/${node.name()}`);
  const values = styles.find(`${style}/*//@*`).map((it) => `${pathOf(it.node())}/@${it.name()}=${it.value()}`);
  return [...values, ...styles.find(`${style}//a:noFill`).map(pathOf)]
    .filter((it) => !/fontRef\/\w+Clr/.test(it))
    .sort();
}

describe('tables, comments and properties of real decks', () => {
  it('defines the built-in styles as PowerPoint does', async () => {
    const ours = (await savedDeck(deckOfEveryStyle())).part('ppt/tableStyles.xml');
    const compared = new Set();
    for (const { name, path } of corpusDecks()) {
      const deck = await SavedDeck.read(readFileSync(path));
      const [part] = deck.related(deck.mainName, 'tableStyles');
      const styleIds = part ? deck.part(part).values('//a:tblStyle/@styleId') : [];
      for (const styleId of styleIds.filter((it) => PRESETS.includes(it) && !compared.has(it))) {
        compared.add(styleId);
        expect(factsOf(ours, styleId), `${styleId} in ${name}`).to.eql(factsOf(deck.part(part), styleId));
      }
    }
    expect(compared.size).to.be.at.least(40);
  });

  it('edits every table, comment and property, and adds no fault', async () => {
    let tables = 0;
    for (const { name, path } of corpusDecks()) {
      const pres = await Presentation.open(path);
      const found = pres.slides.toArray().flatMap(tablesIn);
      const authors = pres.commentAuthors.length;
      if (found.length === 0 && authors === 0) continue;
      for (const table of found) {
        const { rows, columns } = table;
        const size = [rows.length, columns.length];
        for (const list of [rows, columns]) {
          list.insertClone(1, list.at(-1));
          list.insert(1);
          list.removeAt(0);
        }
        for (const cell of rows[1]) cell.cellFormat.borderBottom.width = 2;
        expect([rows.length - 1, columns.length - 1], name).to.eql(size);
        expect(rows[1][0].cellFormat.borderBottom.getEffective().width, name).to.equal(2);
        table.splitCell(rows[0][0]);
        tables++;
      }
      const author = pres.commentAuthors.addAuthor('Reviewer', 'RV');
      for (const slide of pres.slides) for (const comment of slide.getSlideComments()) comment.reply(author, 'Seen');
      Object.assign(pres.documentProperties, { title: 'Edited', lastSavedTime: new Date(0), company: 'Company' });
      pres.documentProperties.setCustomPropertyValue('Checked', true);
      // The hooks compare the saved file with the opened one, by the XSDs and the package rules.
      await pres.toBytes();
    }
    expect(tables).to.be.at.least(50);
  });

  it('reads the comments that PowerPoint wrote', async () => {
    const path = corpusPath('poi/45545_Comment.pptx');
    const [author] = (await Presentation.open(path)).commentAuthors;
    const deck = await SavedDeck.read(readFileSync(path));
    expect(author.comments.length).to.equal(2);
    for (const { slide, text, position, createdTime } of author.comments) {
      const saved = commentsIn(deck, slide.slideNumber - 1);
      expect(text).to.equal(saved.value('//p:text'));
      expect(String(position.x * 8)).to.equal(saved.value('//p:pos/@x'));
      expect(createdTime.toISOString()).to.equal(`${saved.value('//@dt')}Z`);
    }
  });

  for (const [kind, open] of Object.entries({ legacy: deckOfEveryStyle, modern: modernDeck })) {
    it(`satisfies the SDK validator and check-deck, with ${kind} comments`, async () => {
      const pres = await open();
      const [slide] = pres.slides;
      const table = addLabelledTable(slide);
      table.mergeCells(table.rows[0][0], table.rows[1][1]).cellFormat.borderRight.width = 3;
      table.rows.insert(1);
      const author = pres.commentAuthors.addAuthor('Guest', 'GU');
      author.comments.addComment('Two\nlines', slide, new PointF(5, 5)).reply(author, 'Reply');
      pres.slides.addClone(slide);
      Object.assign(pres.documentProperties, { createdTime: new Date(), keywords: 'one', totalEditingTime: 3 });
      for (const value of ['text', 1, 0.5, true, new Date()]) {
        pres.documentProperties.setCustomPropertyValue(`Of ${value}`, value);
      }
      const path = scratchFile(await pres.toBytes());
      expect(await Promise.all([sdkErrors(path), checkDeckFindings(path)])).to.eql([[], []]);
    });
  }
});
