import { expect } from 'chai';
import fc from 'fast-check';
import { Presentation } from '../../src/index.js';
import { expectError, expectUnchanged } from '../support/assertions.js';
import { savedDeck, savedSlide } from '../support/saved-deck.js';
import { alternate, deckWithText, field, openedWith, paragraph, piecesOf, run, shapeXml } from './support.js';

const bold = (text) => run(text, 'b="1"');
const BR = '<a:br/>';

/** What it shows, the runs, the search, the replacement, the count, and the saved paragraphs. */
const CASES = [
  ['across runs', [run('Dear {'), bold('{na'), run('me}}, hi')], '{{name}}', 'Reader', 1, [['Dear Reader', ', hi']]],
  ['with the first matched run', [run('a '), bold('bc'), run('d e')], 'cd', 'X', 1, [['a ', '*bX', ' e']]],
  ['many in one run', [run('a.a.'), bold('a')], '.a', '$&$1', 2, [['a$&$1$&$1']]],
  ['a pattern without g', [run('a1 b22')], /\d+/y, '#', 2, [['a# b#']]],
  [
    'groups',
    [run('k='), bold('v')],
    /(\w)=(?<value>\w)/,
    (_, key, value, at, all, named) => `${value}${key}${at}${all}${named.value}`,
    1,
    [['vk0k=vv']],
  ],
  ['a soft break', [bold('a-b')], '-', '\v', 1, [['*a', '\v', '*b']]],
  ['line ends', [bold('a-b-c'), run('d')], '-', '1\r\n2', 2, [['*a1'], ['*2b1'], ['*2c', 'd']]],
  ['a break', [run('a'), BR, bold('b')], '\v', ' ', 1, [['a', ' ', '*b']]],
  ['from a break on', [run('a'), BR, bold('bc')], '\vb', 'X', 1, [['a', '*Xc']]],
  ['not across a break', [run('a'), BR, run('b')], 'ab', 'X', 0, [['a', '\v', 'b']]],
  ['no empty matches', [run('axb')], /x*/, '-', 1, [['a-b']]],
  ['whole characters', [run('a😀😁')], /[^a]/, '?', 2, [['a??']]],
  ['not in a field', [run('7 of '), field('7')], /7| of 7/, 'X', 1, [['X of ', '7']]],
  ['not its own result', [run('aa')], 'a', 'aa', 2, [['aaaa']]],
  ['around a line end in a run', [run('a\nb')], 'b', 'c', 1, [['a\nc']]],
];

describe('replacing text', () => {
  it('replaces in all the ways that text can be split', async () => {
    const { pres } = await openedWith(
      CASES.map(([, runs], index) => shapeXml(paragraph(...runs), { id: index + 2 })).join(''),
    );
    CASES.forEach(([name, , search, replacement, count], index) => {
      const { textFrame } = pres.slides[0].shapes[index];
      expect(textFrame.findText(search), name).to.have.length(count);
      expect(textFrame.replaceText(search, replacement), name).to.equal(count);
    });
    expect(piecesOf(await savedSlide(pres))).to.deep.equal(CASES.flatMap((it) => it[5]));
  });

  it('gives what String.replaceAll gives, however the text is cut into runs', () => {
    const text = (units, minLength = 0) => fc.string({ unit: fc.constantFrom(...units), minLength, maxLength: 4 });
    const { frame } = deckWithText('');
    const property = fc.property(
      fc.array(text('ab\v')),
      text('ab\v', 1),
      text('ax\v\n'),
      (runs, search, replacement) => {
        frame.text = '';
        for (const it of runs) frame.paragraphs[0].portions.add(it);
        expect(frame.replaceText(search, replacement)).to.equal(runs.join('').split(search).length - 1);
        expect(frame.text).to.equal(runs.join('').replaceAll(search, replacement));
      },
    );
    fc.assert(property, { numRuns: 400 });
  });

  it('keeps the formatting of a paragraph that it empties', async () => {
    const { pres, frame } = await openedWith(shapeXml(paragraph(bold('a'), run('b'))));
    frame.replaceText('ab', '');
    frame.text = 'Later';
    expect(piecesOf(await savedSlide(pres))).to.deep.equal([['*Later']]);
  });

  it('changes every branch of mc:AlternateContent alike, and counts one', async () => {
    const twin = shapeXml(paragraph(run('x x')), { id: 3 });
    const inner = shapeXml(paragraph(run('x'), alternate(run('x'), run('(x)'))));
    const { pres } = await openedWith(inner + alternate(twin, twin));
    let calls = 0;
    expect(pres.replaceText('x', () => String(++calls))).to.equal(4);
    expect((await savedSlide(pres)).values('//a:t')).to.deep.equal(['1', '2', '(2)', '3 4', '3 4']);
  });

  describe('in a whole deck', () => {
    async function deckWithNames() {
      const pres = new Presentation();
      const { shapes, notesSlideManager } = pres.slides[0];
      shapes.addGroupShape([shapes.addTextBox('In a group: NAME', 0, 0, 99, 30)]);
      shapes.addTable(0, 50, [99], [30]).rows[0][0].textFrame.text = 'NAME';
      notesSlideManager.addNotesSlide().notesTextFrame.text = 'Greet NAME';
      pres.slides.addEmptySlide(pres.layoutSlides[1]).title.textFrame.text = 'Nothing here';
      return Presentation.open(await pres.toBytes());
    }

    it('reaches groups, tables and notes, and leaves other parts as they are', async () => {
      const pres = await deckWithNames();
      const before = await savedDeck(pres);
      const [inGroup, inCell, inNotes] = pres.findText('NAME');
      const [group, table] = pres.slides[0].shapes;
      expect(inGroup).to.include({ text: 'NAME', index: 12, shape: group.shapes[0], slide: pres.slides[0] });
      expect(inCell).to.include({ cell: table.rows[0][0], shape: table });
      expect(inCell.portions[0]).to.equal(inCell.paragraph.portions[0]);
      expect(inNotes.slide).to.equal(pres.slides[0].notesSlideManager.notesSlide);

      expect(pres.replaceText('Nothing', 'Nothing')).to.equal(1);
      expect(pres.replaceText('NAME', 'Reader')).to.equal(3);
      const after = await savedDeck(pres);
      const [notes] = after.related(after.slideNames[0], 'notesSlide');
      expect(after.differencesFrom(before)).to.deep.equal([notes, after.slideNames[0]]);
      expect(after.slide().values('//a:t')).to.deep.equal(['In a group: Reader', 'Reader']);
      expect(after.part(notes).values('//a:r/a:t')).to.deep.equal(['Greet Reader']);
    });

    it('changes nothing if the last replacement throws, or an argument is bad', async () => {
      const pres = await deckWithNames();
      await expectUnchanged(pres, () => {
        const failOnLast = (match) => (match === 'here' ? expect.fail('no value') : 'x');
        expect(() => pres.replaceText(/NAME|here/, failOnLast)).to.throw('no value');
        for (const [search, replacement] of [
          ['', 'x'],
          [3, 'x'],
          ['NAME', 3],
          ['NAME', () => undefined],
        ]) {
          expectError(() => pres.replaceText(search, replacement), 'INVALID_VALUE');
        }
      });
    });
  });
});
