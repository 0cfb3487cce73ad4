import { execFile } from 'node:child_process';
import { basename, join } from 'node:path';
import { promisify } from 'node:util';
import { expect } from 'chai';
import { FieldType, Hyperlink, Presentation } from '../../src/index.js';
import { png } from '../support/images.js';
import {
  checkDeckFindings,
  corpusDecks,
  corpusPath,
  runTool,
  scratchFile,
  scratchFolder,
  sdkErrors,
} from '../support/judges.js';
import { parseXml } from '../support/xml-document.js';

const run = promisify(execFile);
const ZOOM = 3;

const DRAWN_DECKS = [
  'poi/WithMaster.pptx',
  'poi/themes.pptx',
  'poi/layouts.pptx',
  'poi/table-with-theme.pptx',
  'poi/shapes.pptx',
  'poi/45541_Footer.pptx',
  'python-pptx/font-color.pptx',
  'shapecrawler/061_font-color.pptx',
  'automizer/SlideWithLink.pptx',
  'sdk/CompanyMtg_TP10167121.potx',
  'sdk/QuizShow_TP10176929.potx',
];

/** For each page of a PDF, its pieces of text with their size in points and their colour. */
async function drawnText(pdf) {
  const options = ['-xml', '-stdout', '-i', '-q', '-zoom', String(ZOOM)];
  const { stdout } = await run('pdftohtml', [...options, pdf], { maxBuffer: 1 << 26 });
  const document = parseXml(stdout.replace(/<!DOCTYPE[^>]*>|<\/?(?:[bi]|a(?: [^>]*)?)>/g, ''));
  const fonts = new Map(document.find('//fontspec').map((font) => [font.attr('id').value(), font]));
  return document.find('//page').map((page) =>
    page.find('text').map((piece) => {
      const font = fonts.get(piece.attr('font').value());
      return { text: piece.text(), size: font.attr('size').value() / ZOOM, color: font.attr('color').value() };
    }),
  );
}

/** Each word that a slide has once and LibreOffice draws once, with our values and LibreOffice's. */
function wordsOf(slide, drawn) {
  const matches = slide.findText(/\p{L}{4,}/u).filter((match) => match.slide === slide);
  return matches.flatMap(({ text, portions, shape, cell }) => {
    const pieces = drawn.filter((piece) => piece.text.includes(text));
    const frame = (cell ?? shape).textFrame;
    // LibreOffice draws some footers in a style of its own, against what the master says.
    if (
      !frame ||
      shape.placeholder?.type === 'ftr' ||
      pieces.length !== 1 ||
      portions.length !== 1 ||
      matches.filter((it) => it.text === text).length !== 1
    )
      return [];
    const ours = portions[0].portionFormat.getEffective();
    // LibreOffice works out autofit anew, and draws raised text and small capitals at sizes of its own.
    const isScaled =
      frame.textFrameFormat.getEffective().autofitType === 'normal' ||
      ours.escapement !== 0 ||
      ours.textCapType === 'small';
    return { text, ours, isScaled, drawn: pieces[0] };
  });
}

const channels = (hex) =>
  hex
    .match(/\w\w/g)
    .slice(0, 3)
    .map((pair) => parseInt(pair, 16));

describe('text in real decks', () => {
  it('has the effective sizes and colours that LibreOffice draws', async () => {
    const folder = scratchFolder();
    const filter = 'pdf:impress_pdf_Export:{"ExportHiddenSlides":{"type":"boolean","value":"true"}}';
    const profile = `-env:UserInstallation=file://${folder}/profile`;
    await run('soffice', [
      profile,
      '--headless',
      '--convert-to',
      filter,
      '--outdir',
      folder,
      ...DRAWN_DECKS.map(corpusPath),
    ]);

    const differences = [];
    let [sizes, colors] = [0, 0];
    for (const name of DRAWN_DECKS) {
      const pages = await drawnText(join(folder, basename(name).replace(/\w+$/, 'pdf')));
      for (const slide of (await Presentation.open(corpusPath(name))).slides) {
        const index = slide.presentation.slides.indexOf(slide);
        for (const { text, ours, isScaled, drawn } of wordsOf(slide, pages[index])) {
          const differs = (our, their) => differences.push(`${name} ${index + 1} "${text}": ${our}, drawn ${their}`);
          if (!isScaled) sizes++;
          if (!isScaled && Math.abs(ours.fontHeight - drawn.size) > 0.5) differs(ours.fontHeight, drawn.size);
          if (ours.fillFormat.fillType !== 'solid') continue;
          colors++;
          const theirs = channels(drawn.color);
          if (channels(ours.color.toHex()).some((value, at) => Math.abs(value - theirs[at]) > 2))
            differs(ours.color.toHex(), drawn.color);
        }
      }
    }
    console.log(`      compared ${sizes} sizes and ${colors} colours`);
    expect(differences).to.deep.equal([]);
    expect(Math.min(sizes, colors)).to.be.above(100);
  });

  it('replaces text and restores it, and the outline shows each step', async () => {
    const texts = async (path) =>
      [...(await runTool('outline', path)).matchAll(/"(?:text|notes|cells)": (?:"(?:\\.|[^"\\])*"|\[\[.*?\]\])/g)].join(
        '\n',
      );
    let total = 0;
    for (const { name, path, extension } of corpusDecks().filter(
      ({ name }, index) => index % 12 === 0 && !name.startsWith('odd'),
    )) {
      const pres = await Presentation.open(path);
      const before = await texts(path);
      const count = pres.replaceText(/e \w/, (match) => `⟦${match}⟧`);
      const marked = await texts(scratchFile(await pres.toBytes(), extension));
      expect(marked.replace(/[⟦⟧]/g, ''), name).to.equal(before);
      expect(marked, name).not.to.match(/(?<!⟦(?:e )?)e \w(?!⟧)/);
      expect(
        pres.replaceText(/⟦(.*?)⟧/, (_, inner) => inner),
        name,
      ).to.equal(count);
      total += count;
    }
    expect(total).to.be.above(50);
  });

  it('writes bullets, underlines, fields and links that the SDK validator and check-deck accept', async () => {
    const pres = new Presentation();
    const { textFrame } = pres.slides[0].shapes.addTextBox('A\nB\nC\nD', 0, 0, 300, 300);
    const [first, second, third, fourth] = textFrame.paragraphs;
    Object.assign(textFrame.textFrameFormat, { transform: 'textArchUp', keepTextFlat: true, autofitType: 'normal' });
    first.paragraphFormat.bullet.picture.image = pres.images.addImage(png());
    Object.assign(second.paragraphFormat.bullet, {
      type: 'picture',
      height: 80,
      isBulletHardColor: true,
      isBulletHardFont: true,
    });
    third.paragraphFormat.tabs = [{ position: 90, alignment: 'dec' }];
    const format = third.portions[0].portionFormat;
    Object.assign(format, {
      isHardUnderlineLine: true,
      isHardUnderlineFill: true,
      hyperlinkMouseOver: Hyperlink.endShow,
    });
    format.hyperlinkClick = 'https://example.com/a b?c=ü&d=100%';
    format.hyperlinkClick.colorSource = 'tx';
    for (const type of Object.values(FieldType))
      fourth.portions.addField(type).portionFormat.hyperlinkClick = pres.slides[0];

    const path = scratchFile(await pres.toBytes());
    expect([...(await sdkErrors(path)), ...(await checkDeckFindings(path))]).to.deep.equal([]);
  });
});
