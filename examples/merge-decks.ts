// Merges several decks into one, a section each. Two keep their own look, and the last takes that of the result.
import { Hyperlink, Presentation, SlideLayoutType } from 'slidewright';
import { runExample } from './support/run.js';

/** Stands in for `await Presentation.open(path)`: a deck in its own colours, whose first slide links to its second. */
function teamDeck(team: string, background: string): Presentation {
  const deck = new Presentation();
  deck.slides.clear();
  deck.masters[0].name = team;
  deck.masters[0].theme.colorScheme.light1.color = background;
  const [plans, figures] = ['plans', 'figures'].map((topic) => {
    const slide = deck.slides.addEmptySlide(deck.layoutSlides[1]);
    slide.placeholders[0].placeholder?.fillWithText(`${team}: ${topic}`);
    slide.placeholders[1].placeholder?.fillWithText(`This year's ${topic}\nNext year's ${topic}`);
    return slide;
  });
  plans.placeholders[0].hyperlinkClick = new Hyperlink(figures);
  return deck;
}

export function build(pres: Presentation): void {
  const houseLayout = pres.layoutSlides.getByType(SlideLayoutType.TITLE_AND_OBJECT) ?? pres.layoutSlides[0];

  for (const deck of [teamDeck('Sales', '#FFF3E0'), teamDeck('Support', '#E6F4EA')]) {
    pres.sections.addSection(deck.masters[0].name);
    pres.slides.addClones(deck.slides);
  }

  pres.sections.addSection('Research');
  pres.slides.addClones(teamDeck('Research', '#F3E8FD').slides, houseLayout);
}

await runExample(import.meta.url, build);
