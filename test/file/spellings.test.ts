import { expect } from 'chai';
import { Presentation, ShapeType } from '../../src/index.js';
import { rawZip } from '../support/raw-zip.js';
import { describeDeck, sampleDeck } from '../support/sample-deck.js';
import { SavedDeck, savedDeck, strictDeck } from '../support/saved-deck.js';

const isMarkup = (name) => /\.(xml|rels)$/.test(name);
const SLIDE = 'ppt/slides/slide1.xml';
const SLIDE_RELS = 'ppt/slides/_rels/slide1.xml.rels';

/** Applies `change` to the text of the XML entries that `only` accepts. */
const respell =
  (change, only = isMarkup) =>
  (entries) =>
    entries.map(([name, bytes]) => [name, only(name) ? change(bytes.toString(), name) : bytes]);
const rename = (change) => (entries) => entries.map(([name, bytes]) => [change(name), bytes]);
const both = (first, second) => (entries) => second(first(entries));
const inPart = (part, from, to) =>
  respell(
    (text) => text.replace(from, to),
    (name) => name === part,
  );
const utf16 = (text) => Buffer.from(`\uFEFF${text.replace('UTF-8', 'UTF-16')}`, 'utf16le');
const asciiOnly = (text) => text.replace(/[^\0-\x7f]/gu, (character) => `&#${character.codePointAt(0)};`);

const CONTAINERS = {
  'stored entries': (entries) => rawZip(entries, { stored: true }),
  'data descriptors': (entries) => rawZip(entries, { descriptors: true }),
  'zip64 records in a small file': (entries) => rawZip(entries, { zip64: true }),
  'a zip comment, and bytes after it': (entries) =>
    Buffer.concat([rawZip(entries, { comment: 'made by hand' }), Buffer.from('\r\n')]),
  'bytes before the zip': (entries) => Buffer.concat([Buffer.from('\uFEFF\n'), rawZip(entries)]),
  'an entry written twice': (entries) => rawZip([...entries, entries[3]]),
  'the Strict dialect, with percent signs': async (entries) =>
    strictDeck(rawZip(inPart(SLIDE, 'l="25000"', 'l="25%"')(entries))),
};

const SPELLINGS = {
  'content types last': (entries) => entries.toReversed(),
  'folder and trash entries': (entries) => [['ppt/', ''], ['[trash]/0000.dat', 'junk'], ...entries],
  'backslashes in entry names': rename((name) => name.replaceAll('/', '\\')),
  'leading slashes in entry names': rename((name) => `/${name}`),
  'entry names in another case': rename((name) => (name.startsWith('[') ? name.toLowerCase() : name.toUpperCase())),
  'absolute targets': inPart('ppt/_rels/presentation.xml.rels', /Target="/g, 'Target="/ppt/'),
  'targets with dots and backslashes': inPart(SLIDE_RELS, /Target="\.\.\//g, 'Target=".\\..\\..\\ppt\\'),
  'an escaped target for a plain entry name': both(
    rename((name) => name.replace('image1', 'bild ö')),
    inPart(SLIDE_RELS, 'image1', 'bild%20%C3%B6'),
  ),
  'a plain target for an escaped entry name': both(
    rename((name) => name.replace('image1', 'a%20b')),
    inPart(SLIDE_RELS, 'image1', 'a b'),
  ),
  'a main part with another name': both(
    rename((name) => name.replace('presentation.xml', 'deck.xml')),
    respell((text) => text.replace('ppt/presentation.xml', 'ppt/deck.xml')),
  ),
  'relationship ids of another form': respell((text) => text.replaceAll('"rId', '"R5e1f')),
  'a NULL target': inPart(
    SLIDE_RELS,
    '</R',
    '<Relationship Id="lost" Type="http://schemas.openxmlformats.org/officeDocument/2006/relationships/image" Target="NULL"/></R',
  ),
  'a link that is no URI': inPart(
    SLIDE_RELS,
    '</R',
    '<Relationship Id="bad" Type="urn:link" Target="mailto:a b@%zz\\" TargetMode="External"/></R',
  ),
  'the content type image/jpg': inPart('[Content_Types].xml', 'image/png', 'image/jpg'),
  'a UTF-8 byte-order mark': respell((text) => `\uFEFF${text}`),
  'UTF-16, little-endian': respell(utf16),
  'UTF-16, big-endian': respell(
    (text) => utf16(text).swap16(),
    (name) => name === SLIDE,
  ),
  'no XML declaration': respell((text) => text.replace(/<\?xml.*?>\s*/, '')),
  'character references and single quotes': respell((text) => asciiOnly(text).replace(/="([^"']*)"/g, " = '$1'")),
  'indentation with CRLF': respell((text) => text.replace(/>(?=<[^/])|\/>(?=<)|<\/[\w:]+>(?=<)/g, '$&\r\n\t')),
  'CDATA, comments and instructions': inPart(SLIDE, '<a:t>Cell', '<?keep?><a:t><![CDATA[Ce]]><!-- split -->ll'),
  'other prefixes': respell((text) =>
    text.replace(
      /(<\/?|\s|xmlns:)([par])(?=:|="http)/g,
      (_, before, prefix) => before + { p: 'a', a: 'r', r: 'p' }[prefix],
    ),
  ),
  'a default namespace': respell((text) => text.replace(/(<\/?)p:/g, '$1').replace('xmlns:p=', 'xmlns=')),
  'decimal coordinates': inPart(SLIDE, / (x|y|cx|cy)="(\d+)"/g, ' $1="$2.0"'),
  'lengths with units': inPart(SLIDE, /="914400"/g, '="2.54cm"'),
  'booleans as words': inPart(SLIDE, ' b="1"', ' b="true"'),
  'repeated shape ids': inPart(SLIDE, /cNvPr id="[34]"/g, 'cNvPr id="2"'),
  'the highest ids': both(
    inPart('ppt/presentation.xml', 'id="257"', 'id="2147483647"'),
    inPart(SLIDE, 'cNvPr id="3"', 'cNvPr id="2147483647"'),
  ),
  'no document properties': both(
    (entries) => entries.filter(([name]) => !name.startsWith('docProps')),
    respell((text) => text.replace(/<(Relationship|Override) [^>]*docProps[^>]*>/g, '')),
  ),
};

describe('any legal spelling of a deck', () => {
  let entries, expected;
  before(async () => {
    const pres = sampleDeck();
    [entries, expected] = [[...(await savedDeck(pres)).files], describeDeck(pres)];
  });

  const cases = {
    ...CONTAINERS,
    ...Object.fromEntries(Object.entries(SPELLINGS).map(([name, change]) => [name, (all) => rawZip(change(all))])),
  };
  for (const [name, build] of Object.entries(cases)) {
    it(`reads the same, takes edits and saves clean, with ${name}`, async () => {
      const bytes = await build(entries);
      expect(Buffer.compare(bytes, rawZip(entries)), 'the spelling changed nothing').not.to.equal(0);
      const pres = await Presentation.open(bytes);
      expect(describeDeck(pres)).to.deep.equal(expected);

      pres.slides[0].shapes[0].textFrame.text = 'Edited';
      pres.slides[0].shapes.addAutoShape(ShapeType.ELLIPSE, 0, 0, 10, 10).name = 'Added';
      pres.slides.addClone(pres.slides[1]);
      pres.documentProperties.author = 'Editor';
      const saved = await pres.toBytes();
      const deck = await SavedDeck.read(saved);
      expect([
        deck.slide().value('//a:t'),
        deck.slide().count('//*[@name="Added"]'),
        deck.slideNames.length,
      ]).to.deep.equal(['Edited', 1, 3]);
      expect(deck.part(deck.related('', 'core-properties')[0]).value('//dc:creator')).to.equal('Editor');
      expect(describeDeck(await Presentation.open(saved))).to.deep.equal(describeDeck(pres));
    });
  }

  it('keeps a broken relationship, and the attribute that names it', async () => {
    const pres = await Presentation.open(rawZip(inPart(SLIDE_RELS, '../media/image1.png', 'NULL')(entries)));
    expect(pres.slides[0].shapes[1].pictureFormat.picture.image).to.equal(undefined);
    pres.slides[0].shapes[1].x = 5;
    const deck = await savedDeck(pres);
    expect(deck.relationships(SLIDE).find(({ id }) => id === deck.slide().value('//@r:embed')).target).to.equal('NULL');
  });
});
