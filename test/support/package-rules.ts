// Rules that PowerPoint holds a file to and no schema states, checked without the library's own code.

const repeated = (values) => {
  const seen = new Set();
  return values.filter((value) => seen.size === seen.add(value).size);
};

/** Real decks have parts that are typed as XML and hold something else. */
export const isXmlEntry = (deck, name) =>
  /[+/]xml$/.test(deck.contentType(name) ?? '') && deck.files.get(name).subarray(0, 8).includes('<');

function* containerFindings(deck) {
  const names = deck.names.filter((name) => !/^\[(content_types\]\.xml$|trash\])/i.test(name));
  for (const name of repeated(deck.names.map((it) => it.toLowerCase()))) yield `repeated entry: ${name}`;
  for (const name of names) if (!deck.contentType(name)) yield `no content type: ${name}`;
  for (const name of deck.part('[Content_Types].xml').values('//@PartName')) {
    if (deck.entryName(name) === undefined) yield `override without a part: ${name}`;
  }
  const reached = new Set(['']);
  for (const name of reached) {
    const relationships = deck.relationships(name);
    for (const id of repeated(relationships.map((it) => it.id))) yield `repeated relationship id: ${name} ${id}`;
    for (const { id, external, target, part } of relationships) {
      if (external ? target === '' : part === undefined) yield `relationship to nothing: ${name} ${id}`;
      if (part !== undefined) reached.add(part);
    }
  }
  for (const name of names) if (!reached.has(name) && !name.endsWith('.rels')) yield `unreachable part: ${name}`;
}

function* markupFindings(deck, name) {
  const xml = deck.part(name);
  const ids = new Set(deck.relationships(name).map(({ id }) => id));
  for (const id of xml.values('//@r:*')) if (id !== '' && !ids.has(id)) yield `unknown relationship id: ${name} ${id}`;
  for (const attribute of xml.find('//@mc:Ignorable | //mc:Choice/@Requires')) {
    const declared = attribute
      .node()
      .namespaces()
      .map((namespace) => namespace.prefix());
    for (const prefix of attribute.value().match(/\S+/g) ?? [])
      if (!declared.includes(prefix)) yield `undeclared prefix: ${name} ${prefix}`;
  }
  if (xml.count('(//a:hlinkClick | //a:hlinkHover | //a:hlinkMouseOver)[not(@r:id)]'))
    yield `link without r:id: ${name}`;
  if (xml.count('//a:tr[count(a:tc) != count(../a:tblGrid/a:gridCol)]')) yield `ragged table: ${name}`;
  const axes = new Set(['0', ...xml.values('//c:plotArea/*[c:crossAx]/c:axId/@val')]);
  for (const id of xml.values('//c:axId/@val | //c:crossAx/@val'))
    if (!axes.has(id)) yield `unknown axis: ${name} ${id}`;
  if (!xml.count('/*/p:cSld')) return;
  const shapeIds = xml.values('(//p:cNvPr | //p14:cNvPr)[not(ancestor::mc:Fallback)]/@id').filter((id) => id !== '0');
  for (const id of repeated(shapeIds)) yield `repeated shape id: ${name} ${id}`;
  for (const id of xml.values('//a:stCxn/@id | //a:endCxn/@id | //p:timing//@spid')) {
    if (/^\d+$/.test(id) && !shapeIds.includes(id)) yield `reference to a missing shape: ${name} ${id}`;
  }
  for (const element of ['p:timing', 'p:transition']) {
    if (xml.count(`//${element}[not(ancestor::mc:Fallback)]`) > 1) yield `second ${element}: ${name}`;
  }
}

function* presentationFindings(deck) {
  const { presentation, mainName, slideNames } = deck;
  const slideIds = presentation.values('/*/p:sldIdLst/p:sldId/@id');
  for (const id of repeated(slideIds)) yield `repeated slide id: ${id}`;
  for (const name of deck.related(mainName, 'slide')) if (!slideNames.includes(name)) yield `unlisted slide: ${name}`;
  if (presentation.count('//p14:sectionLst') && String(presentation.values('//p14:sldId/@id')) !== String(slideIds)) {
    yield 'sections out of step: ';
  }
  const masters = deck.related(mainName, 'slideMaster');
  const pool = [presentation, ...masters.map((name) => deck.part(name))].flatMap((xml) =>
    xml.values('//p:sldMasterId/@id | //p:sldLayoutId/@id'),
  );
  for (const id of repeated(pool)) yield `repeated master or layout id: ${id}`;
  const notesMasters = deck.related(mainName, 'notesMaster');
  if (notesMasters.length !== presentation.count('//p:notesMasterId')) yield 'unlisted notes master: ';
  for (const name of repeated([...masters, ...notesMasters].map((master) => deck.related(master, 'theme')[0])))
    yield `shared theme: ${name}`;
  const slides = slideNames.filter((name) => name !== undefined);
  const unshared = ['chart', 'diagramData', 'notesSlide', 'comments', 'oleObject', 'package'];
  for (const name of repeated(
    slides.flatMap((slide) => [...new Set(unshared.flatMap((kind) => deck.related(slide, kind)))]),
  )) {
    yield `part shared by slides: ${name}`;
  }
  for (const slide of slides) {
    if (deck.related(slide, 'slideLayout').length !== 1) yield `slide without one layout: ${slide}`;
    for (const notes of deck.related(slide, 'notesSlide')) {
      if (deck.related(notes, 'slide')[0] !== slide || !deck.related(notes, 'notesMaster').length)
        yield `notes not related: ${notes}`;
    }
  }
}

/** Every broken rule, as `rule: detail`. `xmlNames` are the parts whose markup is checked. */
export function packageFindings(deck, xmlNames) {
  return [
    ...containerFindings(deck),
    ...presentationFindings(deck),
    ...xmlNames.flatMap((name) => [...markupFindings(deck, name)]),
  ];
}
