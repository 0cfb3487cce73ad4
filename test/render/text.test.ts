import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import { renderSvg } from '../../src/render/index.js';
import { numberLabel } from '../../src/render/text/numbering.js';
import { blockFont } from '../support/font.js';
import { scratchFolder } from '../support/judges.js';
import {
  BLACK,
  BLOCKS,
  BLUE,
  expectColors,
  findIn,
  paragraph,
  RED,
  run,
  slideWith,
  solid,
  textsOf,
  textXml,
  WHITE,
} from './support.js';

const plain = (text, attributes, content) => paragraph(run(text), attributes, content);
const HANGING = 'marL="381000" indent="-381000"';
const numbered = (text, level = 0) => plain(text, `${HANGING} lvl="${level}"`, '<a:buAutoNum type="arabicPeriod"/>');
const tabbed = (align) => plain('a\t12.5', '', `<a:tabLst><a:tab pos="762000" algn="${align}"/></a:tabLst>`);
const WORLD = {
  fonts: [blockFont(), blockFont({ family: 'World', characters: 'אבגד漢字。かな', advance: 1 })],
  systemFonts: false,
  fontSubstitutes: { Calibri: 'Blocks' },
};

describe('laying out text', () => {
  // Letters are 10 points wide and lines 24 high, with the baseline at 19.2, in a box of 100 by 100.
  // prettier-ignore
  const cases = {
    'wraps at spaces': [plain('one two three'), {}, [['one two', 0, 19.2], ['three', 0, 43.2]]],
    'wraps after a hyphen': [plain('twenty-seven'), {}, [['twenty-', 0, 19.2], ['seven', 0, 43.2]]],
    'keeps a word of two runs together': [paragraph(run('abcdef gh') + run('ij', 'b="1"')), {}, [['abcdef', 0, 19.2], ['gh', 0, 43.2], ['ij', 20, 43.2]]],
    'cuts a word that is wider than the line': [plain('abcdefghijkl'), {}, [['abcdefghij', 0, 19.2], ['kl', 0, 43.2]]],
    'does not wrap if told not to': [plain('one two three', 'algn="ctr"'), { body: 'wrap="none"' }, [['one two three', -15, 19.2]]],
    'ignores spaces at the end when it aligns': [plain('ab  ', 'algn="r"'), {}, [['ab', 80, 19.2]]],
    'justifies all lines but the last': [plain('ab cd efghij k', 'algn="just"'), {}, [['ab ', 0, 19.2], ['cd', 80, 19.2], ['efghij k', 0, 43.2]]],
    'distributes letters': [plain('abc', 'algn="dist"'), {}, [['a', 0, 19.2], ['b', 45, 19.2], ['c', 90, 19.2]]],
    'breaks lines where told to': [paragraph(`${run('a')}<a:br/>${run('b')}`), {}, [['a', 0, 19.2], ['b', 0, 43.2]]],
    'gives an empty paragraph its own height': [`<a:p><a:endParaRPr sz="1000"/></a:p>${plain('a')}`, {}, [['a', 0, 31.2]]],
    'anchors in the middle': [plain('a'), { body: 'anchor="ctr"' }, [['a', 0, 57.2]]],
    'anchors at the bottom, centred as a block': [plain('a') + plain('abcd'), { body: 'anchor="b" anchorCtr="1"' }, [['a', 30, 71.2], ['abcd', 30, 95.2]]],
    'spaces paragraphs, but not before the first': [plain('a', '', '<a:spcBef><a:spcPts val="1000"/></a:spcBef>').repeat(2), {}, [['a', 0, 19.2], ['a', 0, 53.2]]],
    'spaces lines exactly': [plain('abcdefgh ijk', '', '<a:lnSpc><a:spcPts val="3000"/></a:lnSpc>'), {}, [['abcdefgh', 0, 24], ['ijk', 0, 54]]],
    'hangs text from a bullet': [plain('abcd efgh', HANGING, '<a:buChar char="•"/>'), {}, [['•', 0, 19.2], ['abcd', 30, 19.2], ['efgh', 30, 43.2]]],
    'numbers nested lists': [numbered('a') + numbered('b', 1) + numbered('c'), {}, [['1.', 0, 19.2], ['a', 30, 19.2], ['1.', 0, 43.2], ['b', 30, 43.2], ['2.', 0, 67.2], ['c', 30, 67.2]]],
    'moves to default tab stops': [plain('a\tb'), {}, [['a', 0, 19.2], ['b', 72, 19.2]]],
    'aligns at a right tab': [tabbed('r'), {}, [['a', 0, 19.2], ['12.5', 20, 19.2]]],
    'aligns at a decimal tab': [tabbed('dec'), {}, [['a', 0, 19.2], ['12.5', 40, 19.2]]],
    'flows into columns': [plain('aaa bbb ccc'), { body: 'numCol="2" spcCol="254000"', box: [0, 0, 100, 50] }, [['aaa', 0, 19.2], ['bbb', 0, 43.2], ['ccc', 60, 19.2]]],
    'clips lines that do not fit': [plain('a') + plain('b'), { body: 'vertOverflow="clip"', box: [0, 0, 100, 30] }, [['a', 0, 19.2]]],
    'applies the stored shrink': [plain('abcdefghij abcdefghi'), { content: '<a:normAutofit fontScale="50000"/>' }, [['abcdefghij abcdefghi', 0, 9.6]]],
    'turns vertical text clockwise': [plain('ab'), { body: 'vert="vert"' }, [['ab', 80.8, 0]]],
    'turns vertical text anticlockwise': [plain('ab'), { body: 'vert="vert270"' }, [['ab', 19.2, 100]]],
    'stacks letters': [plain('ab'), { body: 'vert="wordArtVert"' }, [['a', 7, 19.2], ['b', 7, 43.2]]],
    'does not mirror the text of a flipped shape': [plain('ab'), { turn: 'flipH="1"' }, [['ab', 0, 19.2]]],
    'raises a superscript': [paragraph(run('x') + run('2', 'baseline="30000"')), {}, [['x', 0, 19.2], ['2', 10, 13.2]]],
    'spaces letters, and writes capitals': [paragraph(run('ab', 'spc="500" cap="all"') + run('c')), {}, [['AB', 0, 19.2], ['c', 30, 19.2]]],
    'works out the slide number': ['<a:p><a:fld id="{00000000-0000-0000-0000-000000000000}" type="slidenum"><a:rPr sz="2000"/><a:t>99</a:t></a:fld></a:p>', {}, [['1', 0, 19.2]]],
    'starts no line with a full stop in CJK text': [plain('漢字漢字漢。かな'), {}, [['漢字漢字', 0, 19.2], ['漢。かな', 0, 43.2]]],
    'leaves brackets for the viewer to mirror': [plain('(א)', 'rtl="1" algn="r"'), {}, [[')', 70, 19.2], ['א', 90, 19.2], ['(', 100, 19.2]]],
    'orders mixed directions': [plain('אב cd', 'rtl="1" algn="r"'), {}, [['cd', 30, 19.2], [' ', 60, 19.2], ['אב', 100, 19.2]]],
  };
  for (const [name, [paragraphs, options, expected]] of Object.entries(cases)) {
    it(name, async () => {
      expect(await textsOf(await slideWith(textXml(paragraphs, options)), WORLD)).to.deep.equal(expected);
    });
  }

  it('draws letters, highlights and underlines in a PNG', async () => {
    const runs =
      run('ab', 'u="heavy"', solid(RED)) + run(' c', '', `<a:highlight><a:srgbClr val="${BLUE}"/></a:highlight>`);
    const slide = await slideWith(textXml(paragraph(runs)));
    await expectColors(
      slide,
      [
        [10, 12, RED],
        [10, 21, RED],
        [25, 12, BLUE],
        [35, 12, BLACK],
        [45, 12, WHITE],
      ],
      960,
    );
  });

  it('writes the numerals of each family of schemes', () => {
    const labels = {
      alphaLcParenBoth: '(bb)',
      romanUcPeriod: 'XXVIII.',
      arabicParenR: '28)',
      ea1ChsPlain: '二十八',
      thaiNumPeriod: '๒๘.',
      arabicDbPeriod: '２８．',
    };
    for (const [scheme, label] of Object.entries(labels)) expect(numberLabel(scheme, 28)).to.equal(label);
  });
});

describe('choosing fonts', () => {
  async function drawn(family, text, options, attributes = '') {
    const warnings = [];
    const slide = await slideWith(textXml(paragraph(run(text, attributes, `<a:latin typeface="${family}"/>`))));
    const svg = await renderSvg(slide, {
      systemFonts: false,
      ...options,
      onWarning: ({ code }) => warnings.push(code),
    });
    const [element] = findIn(svg, '//s:text');
    return {
      text: element.text(),
      stack: element.attr('font-family').value(),
      width: Number(element.attr('textLength')?.value()),
      warnings,
    };
  }
  const fonts = [
    blockFont(),
    blockFont({ family: 'Carlito', advance: 0.4 }),
    blockFont({ family: 'Carlito', advance: 0.6, weight: 700 }),
  ];

  it('takes a font with the same metrics without a warning', async () => {
    expect(await drawn('Calibri', 'abc', { fonts })).to.deep.equal({
      text: 'abc',
      stack: "'Calibri', 'Carlito', sans-serif",
      width: 24,
      warnings: [],
    });
  });

  it('takes the bold face of a family, from a folder', async () => {
    const folder = scratchFolder();
    fonts.forEach((bytes, index) => writeFileSync(join(folder, `${index}.ttf`), bytes));
    writeFileSync(join(folder, 'damaged.ttf'), fonts[0].subarray(0, 40));
    expect(await drawn('Carlito', 'abc', { fonts: [folder] }, 'b="1"')).to.include({ width: 36 });
  });

  it('warns of any other substitute, unless the caller chose it', async () => {
    expect((await drawn('Unheard Of', 'abc', { fonts })).warnings).to.deep.equal(['FONT_SUBSTITUTED']);
    expect(await drawn('Unheard Of', 'abc', { fonts, fontSubstitutes: { 'unheard of': 'Carlito' } })).to.deep.include({
      width: 24,
      warnings: [],
    });
  });

  it('estimates widths where there is no font at all', async () => {
    const { width, warnings } = await drawn('Arial', 'Hello', {});
    expect(width).to.be.closeTo(45.6, 1);
    expect(warnings).to.deep.equal(['FONT_SUBSTITUTED']);
  });

  it('warns of a character that no font has', async () => {
    expect(await drawn('Blocks', 'Ж', BLOCKS)).to.deep.include({ text: 'Ж', warnings: ['GLYPH_MISSING'] });
  });

  it('turns the codes of symbol fonts into Unicode', async () => {
    expect((await drawn('Wingdings', '§Øüqvln', {})).text).to.equal('▪➢✓❑❖●■');
    expect((await drawn('Symbol', 'ap·', {})).text).to.equal('απ•');
  });
});
