import { expect } from 'chai';
import { jumpsOf } from '../slides/fixtures.js';
import { itRunsExample } from '../support/examples.js';

const textsOf = (deck, xpath) => deck.slideNames.slice(1).map((name) => deck.part(name).values(xpath).join('|'));

describe('examples of slides', () => {
  itRunsExample('open-and-save', (deck) => {
    expect(textsOf(deck, '//a:t')[0]).to.match(/opened deck: 1\|.*new deck: 1/);
  });

  itRunsExample('slides', (deck) => {
    expect(textsOf(deck, '/*/@show | //a:t')).to.deep.equal([
      'Agenda|Quarterly review|2',
      'Results|Quarterly review|3',
      '0|Backup|Quarterly review|4',
    ]);
    expect(deck.presentation.values('//p14:section/@name')).to.deep.equal(['Default Section', 'Talk', 'Appendix']);
  });

  itRunsExample('notes', (deck) => {
    const notes = deck.part(deck.related(deck.slideNames[0], 'notesSlide')[0]);
    expect(notes.values('//a:t').slice(1)).to.deep.equal(['Then take questions.', 'Quarterly review', '1']);
  });

  itRunsExample('mail-merge', (deck) => {
    expect(textsOf(deck, '//a:t')).to.have.length(3).and.include('Results for R&D <labs>|Revenue|Growth|0.4 M|+61%');
    expect(deck.part(deck.related(deck.slideNames[2], 'notesSlide')[0]).value('//a:t')).to.equal(
      'Thank the South team.',
    );
  });

  itRunsExample('merge-decks', (deck) => {
    expect(deck.related(deck.mainName, 'slideMaster')).to.have.length(3);
    expect(jumpsOf(deck)).to.deep.equal([[], [2], [], [4], [], [6], []]);
  });
});
