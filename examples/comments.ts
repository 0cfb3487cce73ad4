// A review comment on the first slide, and a reply to it.
import { PointF, type Presentation } from 'slidewright';
import { runExample } from './support/run.js';

export function build(pres: Presentation): void {
  const reviewer = pres.commentAuthors.addAuthor('Reviewer', 'RV');
  const presenter = pres.commentAuthors.addAuthor('Presenter', 'PR');

  const question = reviewer.comments.addComment('Are these figures final?', pres.slides[0], new PointF(20, 20));
  question.reply(presenter, 'Yes, as of this morning.');
}

await runExample(import.meta.url, build);
