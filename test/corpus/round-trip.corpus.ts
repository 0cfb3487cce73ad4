import { readFileSync } from 'node:fs';
import { expect } from 'chai';
import { Presentation } from '../../src/index.js';
import { a, marshal, RawNode, unmarshal } from '../../src/typed-xml.js';
import { checkDeckFindings, corpusDecks, runTool, scratchFile, sdkErrors } from '../support/judges.js';
import { isXmlEntry } from '../support/package-rules.js';
import { SavedDeck, savedDeck } from '../support/saved-deck.js';
import { canonical, NAMESPACES } from '../support/xml-document.js';
import { schemaErrors } from '../support/xsd.js';

const TYPED = [NAMESPACES.p, NAMESPACES.a, NAMESPACES.c, NAMESPACES.dgm];

/** The raw elements of a typed namespace whose parent has a content model that should have typed them. */
function rawElements(node, found = []) {
  for (const child of node.childElements) {
    const isExtension = node.nodeName.localName === 'ext';
    const isMissed = child instanceof RawNode && !(node instanceof RawNode) && TYPED.includes(child.nodeName.namespace);
    if (isMissed && !isExtension) found.push(`${node.nodeName.localName}/${child.nodeName.localName}`);
    rawElements(child, found);
  }
  return found;
}

describe('real decks', () => {
  const decks = corpusDecks();

  it('open and save with every part byte-identical', async () => {
    for (const { name, path } of decks) {
      const saved = await savedDeck(await Presentation.open(path));
      expect(saved.differencesFrom(await SavedDeck.read(readFileSync(path))), name).to.deep.equal([]);
    }
  });

  it('marshal from their nodes to the same XML, with no valid element left raw', async () => {
    let count = 0;
    for (const { name, path } of decks) {
      const deck = await SavedDeck.read(readFileSync(path));
      for (const [entry, bytes] of deck.files) {
        if (!isXmlEntry(deck, entry) || /svg/.test(deck.contentType(entry))) continue;
        const root = unmarshal(bytes);
        const raw = rawElements(root);
        expect(canonical(marshal(root, { reuseSource: false })) === canonical(bytes), `${name} ${entry}`).to.equal(
          true,
        );
        if (raw.length > 0)
          expect(schemaErrors([bytes])[0], `${name} ${entry} is valid, but ${raw} is raw`).not.to.be.empty;
        count++;
      }
    }
    console.log(`      ${count} XML parts in ${decks.length} decks`);
  });

  it('change in one run only when one portion is set', async () => {
    let count = 0;
    for (const { name, path, extension } of decks) {
      const pres = await Presentation.open(path);
      const isSigned = [...pres.package.relationships].some(({ type }) => type.includes('digital-signature'));
      const portions = (slide) =>
        slide.shapes
          .filter(({ kind }) => kind === 'autoShape')
          .flatMap(({ textFrame }) => textFrame.paragraphs.map((it) => it.portions.toArray()).flat());
      const slide = pres.slides.find((it) => portions(it).some(({ xml }) => xml instanceof a.CT_RegularTextRun));
      if (isSigned || !slide) continue;
      portions(slide).find(({ xml }) => xml instanceof a.CT_RegularTextRun).text = 'Changed <&> text';

      const [before, after] = [await SavedDeck.read(readFileSync(path)), await savedDeck(pres)];
      const entry = slide.part.name.slice(1);
      expect(after.differencesFrom(before), name).to.deep.equal([entry]);
      const [old, edited] = [before, after].map((deck) => canonical(deck.files.get(entry)).split('\n'));
      expect(edited.length, name).to.equal(old.length);
      expect(edited.filter((line, index) => line !== old[index]).join('|'), name).to.match(
        /^<[^|]*}t [^|]*Changed <&> text[^|]*$/,
      );
      if (pres.package.isStrict)
        expect(after.part(entry).source, name).not.to.match(/openxmlformats\.org\/(drawingml|presentationml)/);
      if (count++ % 10 === 0)
        expect(await runTool('diff-decks', path, scratchFile(after.bytes, extension)), name).to.include('Changed');
    }
    console.log(`      ${count} decks`);
  });
});

describe('a new deck', () => {
  it('passes the SDK validator and check-deck', async () => {
    const path = scratchFile(await new Presentation().toBytes());
    expect([...(await sdkErrors(path)), ...(await checkDeckFindings(path))]).to.deep.equal([]);
  });
});
