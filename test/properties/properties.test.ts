import { expect } from 'chai';
import { Presentation } from '../../src/index.js';
import { expectError, expectUnchanged } from '../support/assertions.js';
import { reopened } from '../support/decks.js';
import { NAMESPACES } from '../support/xml-document.js';
import { alteredDeck, SavedDeck, savedDeck, strictDeck } from '../support/saved-deck.js';

const TIME = new Date('2024-03-05T06:07:08Z');
const SPELLED = '2024-03-05T06:07:08Z';
const MEMBERS = [
  ['title', 'A <b> & c', 'dc:title'],
  ['subject', 'Subject', 'dc:subject'],
  ['author', 'Author', 'dc:creator'],
  ['keywords', 'one, two', 'cp:keywords'],
  ['comments', 'Two\nlines', 'dc:description'],
  ['category', 'Category', 'cp:category'],
  ['contentStatus', 'Draft', 'cp:contentStatus'],
  ['contentType', 'Report', 'cp:contentType'],
  ['lastSavedBy', 'Editor', 'cp:lastModifiedBy'],
  ['revisionNumber', 7, 'cp:revision'],
  ['createdTime', TIME, 'dcterms:created[@xsi:type="dcterms:W3CDTF"]', SPELLED],
  ['lastSavedTime', TIME, 'dcterms:modified[@xsi:type="dcterms:W3CDTF"]', SPELLED],
  ['lastPrinted', TIME, 'cp:lastPrinted', SPELLED],
  ['nameOfApplication', 'Generator', 'ep:Application'],
  ['company', '', 'ep:Company'],
  ['manager', 'Manager', 'ep:Manager'],
  ['presentationFormat', 'Widescreen', 'ep:PresentationFormat'],
  ['applicationTemplate', 'Template', 'ep:Template'],
  ['hyperlinkBase', 'https://example.com/', 'ep:HyperlinkBase'],
  ['totalEditingTime', 90, 'ep:TotalTime'],
  ['sharedDoc', true, 'ep:SharedDoc'],
  ['scaleCrop', false, 'ep:ScaleCrop'],
  ['linksUpToDate', true, 'ep:LinksUpToDate'],
  ['hyperlinksChanged', false, 'ep:HyperlinksChanged'],
];

function filledDeck() {
  const pres = new Presentation();
  for (const [member, value] of MEMBERS) pres.documentProperties[member] = value;
  return pres;
}

/** A deck with no properties at all, as Google Slides writes them. */
async function bareDeck() {
  const pres = new Presentation();
  const { relationships } = pres.package;
  for (const link of relationships) if (link.type.endsWith('properties')) relationships.remove(link);
  return reopened(pres);
}

/** The bytes of a deck of two slides whose app properties list a theme and the slides' titles under `heading`. */
async function deckWithTitles(heading) {
  const pres = filledDeck();
  pres.slides.addEmptySlide(pres.layoutSlides[0]).title.textFrame.text = 'Second';
  const pair = (name, count) =>
    `<vt:variant><vt:lpstr>${name}</vt:lpstr></vt:variant><vt:variant><vt:i4>${count}</vt:i4></vt:variant>`;
  const titles = ['Plain', 'Untitled', 'Second'].map((title) => `<vt:lpstr>${title}</vt:lpstr>`).join('');
  const app = `<Properties xmlns="${NAMESPACES.ep}" xmlns:vt="${NAMESPACES.vt}"><Words>5</Words><Paragraphs>3</Paragraphs>
    <Slides>2</Slides><Notes>0</Notes><HiddenSlides>0</HiddenSlides><MMClips>1</MMClips><AppVersion>16.0000</AppVersion>
    <HeadingPairs><vt:vector size="4" baseType="variant">${pair('Design', 1)}${pair(heading, 2)}</vt:vector></HeadingPairs>
    <TitlesOfParts><vt:vector size="3" baseType="lpstr">${titles}</vt:vector></TitlesOfParts></Properties>`;
  return alteredDeck(await pres.toBytes(), { 'docProps/app.xml': app });
}

describe('built-in document properties', () => {
  it('writes every one, and reads it back', async () => {
    const deck = await savedDeck(filledDeck());
    const { documentProperties } = await Presentation.open(deck.bytes);
    for (const [member, value, path, spelled = String(value)] of MEMBERS) {
      const part = deck.part(path.startsWith('ep:') ? 'docProps/app.xml' : 'docProps/core.xml');
      expect(part.values(`/*/${path}`), member).to.eql([spelled]);
      expect(documentProperties[member], member).to.eql(value);
    }
  });

  it('clears them all, and keeps the counts and custom properties', async () => {
    const pres = await reopened(filledDeck());
    pres.documentProperties.setCustomPropertyValue('Kept', 1);
    pres.documentProperties.clearBuiltInProperties();
    const deck = await savedDeck(pres);
    expect(deck.part('docProps/core.xml').count('/*/*')).to.equal(0);
    expect(deck.part('docProps/app.xml').names('/*/*')).to.have.members(['Slides', 'Notes', 'HiddenSlides']);
    expect(deck.part('docProps/custom.xml').count('/*/*')).to.equal(1);
  });

  it('adds no part by reading, clearing or a refused value', async () => {
    const pres = await bareDeck();
    const properties = pres.documentProperties;
    await expectUnchanged(pres, () => {
      for (const [member] of MEMBERS) {
        expect(properties[member], member).to.equal(undefined);
        expectError(() => (properties[member] = null), 'INVALID_VALUE', new RegExp(member));
      }
      expect([properties.slides, properties.titlesOfParts, properties.countOfCustomProperties]).to.eql([1, [], 0]);
      expectError(() => (properties.createdTime = new Date(NaN)), 'INVALID_VALUE');
      expectError(() => (properties.totalEditingTime = 1.5), 'INVALID_VALUE');
      properties.clearBuiltInProperties();
      properties.clearCustomProperties();
    });
  });

  it('finds the core part behind the relationship that LibreOffice wrote', async () => {
    const bytes = await alteredDeck(await filledDeck().toBytes(), {
      '_rels/.rels': (text) =>
        text.replace('package/2006/relationships/meta', 'officedocument/2006/relationships/meta'),
    });
    const pres = await Presentation.open(bytes);
    pres.documentProperties.title = 'Changed';
    expect((await savedDeck(pres)).differencesFrom(await SavedDeck.read(bytes))).to.eql(['docProps/core.xml']);
  });

  it('reads a date with an offset, with no zone, or with no time', async () => {
    const dates = ['2024-03-05T08:07:08+02:00', '2024-03-05T06:07:08', '2024-03-05'];
    const pres = filledDeck();
    const read = dates.map((text) => {
      pres.documentProperties.xml.created.textValue = text;
      return pres.documentProperties.createdTime;
    });
    expect(read).to.eql([TIME, TIME, new Date('2024-03-05T00:00:00Z')]);
  });

  it('creates the parts in the dialect of a Strict deck', async () => {
    const pres = await Presentation.open(await strictDeck(await (await bareDeck()).toBytes()));
    pres.documentProperties.company = 'Company';
    pres.documentProperties.setCustomPropertyValue('Name', 'Value');
    const deck = await savedDeck(pres);
    expect(deck.part('_rels/.rels').source).to.contain('/relationships/extendedProperties');
    expect(deck.part('docProps/custom.xml').source).to.contain('purl.oclc.org/ooxml/officeDocument/customProperties');
  });
});

describe('the counts of slides', () => {
  for (const heading of ['Slide Titles', 'Folientitel']) {
    it(`follow added and removed slides and notes, with titles under '${heading}'`, async () => {
      const pres = await Presentation.open(await deckWithTitles(heading));
      const added = pres.slides.addEmptySlide(pres.layoutSlides[0]);
      added.title.textFrame.text = 'Third\vline';
      added.hidden = true;
      added.notesSlideManager.addNotesSlide();
      pres.slides.addEmptySlide(pres.layoutSlides[0]);
      pres.slides.removeAt(0);

      const titles = ['Plain', 'Second', 'Third line', 'PowerPoint Presentation'];
      const { slides, hiddenSlides, notes, headingPairs, titlesOfParts } = pres.documentProperties;
      expect([slides, hiddenSlides, notes, titlesOfParts]).to.eql([3, 1, 1, titles]);
      expect(headingPairs[1]).to.eql({ name: heading, count: 3 });
      const app = (await savedDeck(pres)).part('docProps/app.xml');
      expect(app.values('//ep:Slides | //ep:Notes | //ep:HiddenSlides')).to.eql(['3', '1', '1']);
      expect(app.values('//ep:TitlesOfParts//vt:lpstr')).to.eql(titles);
      expect(app.values('//@size | //vt:i4')).to.eql(['4', '1', '3', '4']);
    });
  }

  it('drop the heading with the last slide, and bring it back with the next', async () => {
    const pres = await Presentation.open(await deckWithTitles('Folientitel'));
    for (const slide of pres.slides) slide.remove();
    expect((await savedDeck(pres)).part('docProps/app.xml').values('//vt:lpstr')).to.eql(['Design', 'Plain']);
    pres.slides.addEmptySlide(pres.layoutSlides[0]);
    expect((await savedDeck(pres)).part('docProps/app.xml').values('//vt:i4')).to.eql(['1', '1']);
  });

  it('stay as they are when no slide is added or removed', async () => {
    const bytes = await deckWithTitles('Slide Titles');
    const pres = await Presentation.open(bytes);
    pres.slides[1].title.textFrame.text = 'Renamed';
    const { words, paragraphs, multimediaClips, appVersion } = pres.documentProperties;
    expect([words, paragraphs, multimediaClips, appVersion]).to.eql([5, 3, 1, '16.0000']);
    const deck = await savedDeck(pres);
    expect(deck.differencesFrom(await SavedDeck.read(bytes))).to.eql([deck.slideNames[1]]);
  });
});

describe('custom properties', () => {
  const VALUES = [
    ['Text', ' a & b ', 'lpwstr', ' a & b '],
    ['Whole', -12, 'i4', '-12'],
    ['Large', 2 ** 31, 'r8', '2147483648'],
    ['Fraction', 0.25, 'r8', '0.25'],
    ['No', false, 'bool', 'false'],
    ['When', TIME, 'filetime', SPELLED],
  ];

  it('keep their type', async () => {
    const pres = new Presentation();
    for (const [name, value] of VALUES) pres.documentProperties.setCustomPropertyValue(name, value);
    const deck = await savedDeck(pres);
    const custom = deck.part('docProps/custom.xml');
    expect(custom.values('//@pid')).to.eql(['2', '3', '4', '5', '6', '7']);
    const { documentProperties } = await Presentation.open(deck.bytes);
    VALUES.forEach(([name, value, type, text], index) => {
      expect(custom.value(`//op:property[@name="${name}"]/vt:${type}`)).to.equal(text);
      expect(documentProperties.getCustomPropertyName(index)).to.equal(name);
      expect(documentProperties.getCustomPropertyValue(name)).to.eql(value);
    });
  });

  it('are one property whatever the case of the name, and never share an id', async () => {
    const pres = new Presentation();
    const properties = pres.documentProperties;
    for (const name of ['First', 'Second']) properties.setCustomPropertyValue(name, 'text');
    expect([properties.removeCustomProperty('FIRST'), properties.removeCustomProperty('First')]).to.eql([true, false]);
    properties.setCustomPropertyValue('SECOND', 2);
    properties.setCustomPropertyValue('Third', 3);
    expect(properties.containsCustomProperty('third')).to.equal(true);
    const custom = (await savedDeck(pres)).part('docProps/custom.xml');
    expect(custom.values('//@name')).to.eql(['Second', 'Third']);
    expect(custom.values('//@pid')).to.eql(['3', '4']);
    expect(custom.names('//op:property/*')).to.eql(['i4', 'i4']);
  });

  it('take their part with them', async () => {
    const source = new Presentation();
    source.documentProperties.setCustomPropertyValue('Only', 1);
    const pres = await reopened(source);
    pres.documentProperties.removeCustomProperty('Only');
    expect((await savedDeck(pres)).names).not.to.include('docProps/custom.xml');
  });

  it('refuse blank names and other values', async () => {
    const pres = new Presentation();
    const properties = pres.documentProperties;
    await expectUnchanged(pres, () => {
      for (const value of [NaN, Infinity, undefined, {}, 1n, new Date('1500-01-01')]) {
        expectError(() => properties.setCustomPropertyValue('Name', value), 'INVALID_VALUE');
      }
      for (const name of [' ', '\0', 5]) expectError(() => properties.setCustomPropertyValue(name, 1), 'INVALID_VALUE');
      expectError(() => properties.getCustomPropertyName(0), 'INVALID_VALUE');
    });
  });
});
