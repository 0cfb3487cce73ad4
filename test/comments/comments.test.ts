import { expect } from 'chai';
import { PointF, Presentation } from '../../src/index.js';
import { expectError, expectUnchanged } from '../support/assertions.js';
import { deckWithRectangle, reopened } from '../support/decks.js';
import { savedDeck } from '../support/saved-deck.js';
import { commentsIn, EDITOR, legacyDeck, modernDeck, OUTLINE, outlineOf, TIME } from './decks.js';

const KINDS = { legacy: () => reopened(legacyDeck()), modern: () => modernDeck() };
const HERE = new PointF(1, 2);
const textsOf = (comments) => comments.map(({ text }) => text);
const commentParts = (deck) => deck.names.filter((name) => name.startsWith('ppt/comments/'));

for (const [kind, open] of Object.entries(KINDS)) {
  describe(`${kind} comments`, () => {
    let pres, slide, reviewer, editor, question, answer, remark;
    beforeEach(async () => {
      pres = await open();
      [slide] = pres.slides;
      [reviewer, editor] = pres.commentAuthors;
      [question, answer, remark] = slide.getSlideComments();
    });
    const savedOutline = async () => outlineOf((await reopened(pres)).slides[0]);

    it('are read without changing the deck', () =>
      expectUnchanged(pres, () => {
        expect(outlineOf(slide)).to.eql(OUTLINE);
        expect(question.createdTime).to.eql(TIME);
        expect(question.slide).to.equal(slide);
        expect(question.replies).to.have.ordered.members([answer]);
        expect(editor.comments.toArray()).to.have.ordered.members([answer, remark]);
        expect(slide.getSlideComments(reviewer)).to.have.ordered.members([question]);
        expect(pres.commentAuthors.findByName('Editor')).to.have.members([editor]);
        expect(pres.commentAuthors.findByNameAndInitials('Editor', 'RV')).to.eql([]);
        expect(pres.commentAuthors.addAuthor('Editor', 'ED')).to.equal(editor);
      }));

    it('take every setting', async () => {
      Object.assign(question, { text: '<a>\r\nb', position: { x: 100, y: 200.5 }, createdTime: new Date(0) });
      Object.assign(reviewer, { name: 'Auditor', initials: 'AU' });
      const deck = await savedDeck(pres);
      const saved = commentsIn(deck);
      expect(saved.value('/*/*[1]/@dt | /*/*[1]/@created')).to.equal('1970-01-01T00:00:00.000');
      expect(saved.values('/*/*[1]/p:text | /*/*[1]/p188:txBody/a:p').join('\n')).to.equal('<a>\nb');
      const position = kind === 'legacy' ? { x: '800', y: '1604' } : { x: '635000', y: '1911350' };
      expect(saved.attributes('//*[local-name()="pos"]')).to.eql(position);
      const authors = deck.part(kind === 'legacy' ? 'ppt/commentAuthors.xml' : 'ppt/authors.xml');
      expect(authors.attributes('/*/*[1]')).to.include({ name: 'Auditor', initials: 'AU' });
    });

    it('are added and inserted in the kind that the deck has', async () => {
      const guest = pres.commentAuthors.addAuthor('Guest', 'GU');
      guest.comments.addComment('Elsewhere', pres.slides.addEmptySlide(slide.layoutSlide), HERE);
      guest.comments.addComment('Last', slide, HERE);
      guest.comments.insertComment(0, 'First', slide, HERE);
      expect(textsOf(guest.comments)).to.eql(['First', 'Last', 'Elsewhere']);
      const deck = await savedDeck(pres);
      expect(commentsIn(deck, 1).count(kind === 'legacy' ? '//p:cm' : '//p188:cm')).to.equal(1);
      expect(deck.slide(1).count('//p188:commentRel/@r:id')).to.equal(kind === 'legacy' ? 0 : 1);
      expect(deck.names.filter((name) => /authors/i.test(name))).to.have.length(1);
    });

    it('move between threads', async () => {
      answer.parentComment = undefined;
      remark.reply(reviewer, 'Agreed');
      remark.parentComment = answer;
      expect(remark.parentComment).to.equal(answer);
      expect(question.replies).to.eql([]);
      expect(await savedOutline()).to.eql([
        'RV: Question @58,66',
        'ED: Answer @58,66',
        ...(kind === 'legacy'
          ? ['ED: Remark @10,20 < Answer', 'RV: Agreed @10,20 < Remark']
          : ['ED: Remark @58,66 < Answer', 'RV: Agreed @58,66 < Answer']),
      ]);
    });

    it('take their replies with them', async () => {
      reviewer.comments.remove(question);
      expect(textsOf(editor.comments)).to.eql(['Remark']);
      expectError(() => (answer.text = 'Lost'), 'INVALID_OPERATION');
      expect(await savedOutline()).to.eql(['ED: Remark @10,20']);
    });

    it('go with their author, whom nothing names afterwards', async () => {
      pres.commentAuthors.remove(editor);
      expectError(() => editor.comments.addComment('Lost', slide, HERE), 'INVALID_OPERATION');
      expectError(() => question.reply(editor, 'Lost'), 'INVALID_OPERATION');
      const saved = commentsIn(await savedDeck(pres));
      expect(saved.values('//p:text | //a:t')).to.eql(['Question']);
      expect(saved.source).not.to.contain(EDITOR).and.not.to.contain('replyLst');
    });

    it('leave no part behind', async () => {
      pres.commentAuthors.clear();
      const deck = await savedDeck(pres);
      expect([pres.commentAuthors.length, commentParts(deck)]).to.eql([0, []]);
      expect(deck.slide().count('//p188:commentRel')).to.equal(0);
    });

    it('vanish with their slide', async () => {
      expect(editor.comments.length).to.equal(2);
      slide.remove();
      expect(editor.comments.length).to.equal(0);
      expectError(() => (remark.text = 'Lost'), 'INVALID_OPERATION');
      expectError(() => editor.comments.addComment('Lost', slide, HERE), 'INVALID_OPERATION');
      expect(commentParts(await savedDeck(pres))).to.eql([]);
    });

    it('follow edits to the typed XML', () => {
      expect(editor.comments.length).to.equal(2);
      remark.xml.authorId = reviewer.xml.id;
      expect(textsOf(reviewer.comments)).to.eql(['Question', 'Remark']);
      answer.xml.detach();
      expect(editor.comments.length).to.equal(0);
    });

    it('refuse bad arguments, and change nothing', async () => {
      const other = legacyDeck();
      const empty = pres.slides.addEmptySlide(slide.layoutSlide);
      const { comments } = reviewer;
      const calls = [
        () => comments.addComment(5, empty, HERE),
        () => comments.addComment('Text', other.slides[0], HERE),
        () => comments.addComment('Text', slide.layoutSlide, HERE),
        () => comments.addComment('Text', empty, [1, 2]),
        () => comments.addComment('Text', empty, new PointF(1e15, 0)),
        () => comments.addComment('Text', empty, { x: 1 }),
        () => comments.addComment('Text', empty, null),
        () => comments.addComment('Text', empty, HERE, new Date(NaN)),
        () => comments.insertComment(2, 'Text', empty, HERE),
        () => comments.remove(remark),
        () => comments.removeAt(1),
        () => question.reply(other.commentAuthors[0], 'Text'),
        () => (question.parentComment = answer),
        () => (question.parentComment = question),
        () => (question.parentComment = other.slides[0].getSlideComments()[0]),
        () => pres.commentAuthors.addAuthor('Name'),
        () => pres.commentAuthors.remove(other.commentAuthors[0]),
      ];
      await expectUnchanged(pres, () => calls.forEach((call) => expectError(call, 'INVALID_VALUE')));
    });

    it('are copied with their slide, under ids of their own', async () => {
      const copy = pres.slides.addClone(slide);
      expect(outlineOf(copy)).to.eql(OUTLINE);
      expect(editor.comments.length).to.equal(4);
      const deck = await savedDeck(pres);
      const ids = [0, 1].flatMap((index) =>
        commentsIn(deck, index)
          .find('/*/* | //p188:reply')
          .map((element) => ['authorId', 'idx', 'id'].map((name) => element.attr(name)?.value()).join()),
      );
      expect(new Set(ids).size).to.equal(6);
      const anchors = commentsIn(deck, 1).values('//pc:sldMk/@sldId');
      expect(anchors).to.eql(kind === 'modern' ? [String(copy.slideId), String(copy.slideId)] : []);
    });

    for (const [target, openTarget] of Object.entries({ ...KINDS, uncommented: () => new Presentation() })) {
      it(`are copied into a deck with ${target} comments, which never mixes kinds`, async () => {
        const into = await openTarget();
        await expectUnchanged(pres, () => into.slides.addClone(slide));
        const deck = await savedDeck(into);
        const isModern = (target === 'uncommented' ? kind : target) === 'modern';
        expect(commentsIn(deck, 1).count(isModern ? '//p188:cm | //p188:reply' : '//p:cm')).to.equal(3);
        const again = await Presentation.open(deck.bytes);
        expect(outlineOf(again.slides[1])).to.eql(OUTLINE);
        expect(again.slides[1].getSlideComments()[1].createdTime).to.eql(TIME);
        expect(again.commentAuthors.map(({ name }) => name)).to.eql(['Reviewer', 'Editor']);
      });
    }
  });
}

describe('comments as other programs leave them', () => {
  it('numbers a comment past those that lastIdx has missed', async () => {
    const source = legacyDeck();
    source.commentAuthors[1].xml.lastIdx = 0;
    const pres = await reopened(source);
    pres.commentAuthors[1].comments.addComment('New', pres.slides[0], HERE);
    const deck = await savedDeck(pres);
    expect(commentsIn(deck).values('//p:cm[@authorId=1]/@idx')).to.eql(['1', '2', '3']);
    expect(deck.part('ppt/commentAuthors.xml').values('//@lastIdx')).to.eql(['1', '3']);
  });

  it("takes the author's time zone into account", () => {
    const [question] = legacyDeck().slides[0].getSlideComments();
    question.xml.extLst.ext[0].childElements[0].timeZoneBias = -60;
    expect(question.createdTime).to.eql(new Date('2024-03-05T05:07:08.090Z'));
    question.createdTime = TIME;
    expect(question.createdTime).to.eql(TIME);
  });

  it('reads and clears a comment whose author is not listed', () => {
    const pres = legacyDeck();
    pres.commentAuthors[0].xml.detach();
    expect(pres.slides[0].getSlideComments()[0].author.name).to.equal('');
    pres.commentAuthors.clear();
    expect(pres.slides[0].getSlideComments()).to.eql([]);
  });

  it('passes over the legacy authors that a converted deck keeps, but clears them', async () => {
    const source = deckWithRectangle().pres;
    source.commentAuthors.addAuthor('Former', 'FO');
    const pres = await modernDeck(source);
    expect(pres.commentAuthors.map(({ name }) => name)).to.eql(['Reviewer', 'Editor']);
    pres.commentAuthors.clear();
    expect((await savedDeck(pres)).part('ppt/commentAuthors.xml').count('/*/*')).to.equal(0);
  });

  it('shows both kinds of a deck that came with both', async () => {
    const pres = await modernDeck(legacyDeck());
    expect(outlineOf(pres.slides[0])).to.eql([...OUTLINE, ...OUTLINE]);
    expect(pres.commentAuthors.length).to.equal(4);
  });

  it('gives a modern reply no position of its own', async () => {
    const [, answer] = (await modernDeck()).slides[0].getSlideComments();
    expectError(() => (answer.position = HERE), 'INVALID_OPERATION', /parentComment/);
  });
});
