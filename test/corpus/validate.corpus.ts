import { readFileSync } from 'node:fs';
import { expect } from 'chai';
import { Presentation } from '../../src/index.js';
import { sweptDecks } from '../support/judges.js';
import { isXmlEntry } from '../support/package-rules.js';
import { SavedDeck } from '../support/saved-deck.js';
import { schemaErrors } from '../support/xsd.js';

describe('validate() on real decks', () => {
  it('agrees with libxml2 on at least 99% of parts', async () => {
    let [parts, invalid] = [0, 0];
    const differences = [];
    const decksByRule = {};
    for (const { name, path } of sweptDecks()) {
      const findings = (await Presentation.open(path)).validate();
      for (const rule of new Set(findings.map((it) => `${it.severity} ${it.rule}`)))
        (decksByRule[rule] ??= []).push(name);
      const deck = await SavedDeck.read(readFileSync(path));
      const entries = deck.names.filter((entry) => isXmlEntry(deck, entry) && !/svg/.test(deck.contentType(entry)));
      schemaErrors(entries.map((entry) => deck.files.get(entry))).forEach(([theirs], index) => {
        const ours = findings.find(({ rule, part }) => rule.startsWith('schema-') && part === `/${entries[index]}`);
        if (!ours !== !theirs)
          differences.push(
            `${name} ${entries[index]}: ${ours ? `only ours: ${ours.message}` : `only libxml2: ${theirs}`}`,
          );
        parts++;
        if (theirs) invalid++;
      });
    }
    console.log(`      ${parts} parts, ${invalid} invalid for libxml2, ${differences.length} judged differently`);
    for (const line of differences) console.log(`      ${line}`);
    for (const [rule, decks] of Object.entries(decksByRule))
      console.log(`      ${rule}: ${decks.length} decks, such as ${decks[0]}`);
    expect(invalid, 'a corpus with no invalid part proves little').to.be.greaterThan(0);
    expect(differences.length).to.be.at.most(parts / 100);
  });
});
