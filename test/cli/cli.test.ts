import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { expect } from 'chai';
import { bundle } from '../../codegen/bundle.js';
import { newFindings } from '../support/check-deck.js';
import { scratchFolder } from '../support/judges.js';
import { sampleDeck } from '../support/sample-deck.js';
import { alteredDeck, SavedDeck } from '../support/saved-deck.js';

describe('the command line', () => {
  const folder = scratchFolder();
  const program = resolve('out/cli-under-test/cli.js');
  let deck;

  before(async () => {
    await bundle('out/cli-under-test');
    const pres = sampleDeck();
    pres.slides[1].placeholders[1].textFrame.text = 'Top *level*\nBelow';
    pres.slides[1].placeholders[1].textFrame.paragraphs[1].paragraphFormat.depth = 1;
    deck = await pres.toBytes();
    writeFileSync(join(folder, 'deck.pptx'), deck);
    writeFileSync(join(folder, 'page.pptx'), '<html>');
    writeFileSync(
      join(folder, 'bad.pptx'),
      await alteredDeck(deck, { 'ppt/slides/slide1.xml': (text) => text.replace('cx="1828800"', 'cx="-1"') }),
    );
  });

  function run(line, input) {
    const { status, stdout, stderr } = spawnSync(process.execPath, [program, ...line.split(' ')], {
      cwd: folder,
      input,
    });
    return { status, bytes: stdout, out: String(stdout), err: String(stderr) };
  }

  async function textsOf(bytes) {
    expect(await newFindings(bytes)).to.deep.equal([]);
    const saved = await SavedDeck.read(bytes);
    return saved.slideNames.map((name) => saved.part(name).values('//a:t').join('|'));
  }

  it('has help and a version', () => {
    expect(run('--help'))
      .to.include({ status: 0 })
      .and.have.property('out')
      .that.matches(/info.*text.*validate.*merge.*replace.*xml.*render/s);
    expect(run('--version').out.trim()).to.equal(JSON.parse(readFileSync('package.json', 'utf8')).version);
  });

  it('describes a deck, from a file or from standard input', () => {
    expect(run('info deck.pptx').out).to.match(/title +Sample\n.*slides +2\n.*2 {2}Second \[Title and Content\]/s);
    expect(JSON.parse(run('--json info -', deck).out)).to.include({ format: 'pptx', width: 960, layouts: 11 });
  });

  it('prints text with tables and notes, as plain text, Markdown and JSON', () => {
    expect(run('text deck.pptx').out).to.equal(
      '--- Slide 1 ---\nCrème & <brûlée>\n日本語\n\t\n\tCell\nNotes: Notes\n\n--- Slide 2 ---\nSecond\nTop *level*\n  Below\n',
    );
    expect(run('text deck.pptx -f markdown').out).to.equal(
      '## Slide 1\n\nCrème \\& \\<brûlée\\><br>日本語\n\n|  |  |\n| --- | --- |\n|  | Cell |\n\n> Notes\n\n## Second\n\n- Top \\*level\\*\n  - Below\n',
    );
    expect(JSON.parse(run('text deck.pptx --json').out).slides[0].blocks[1].rows).to.deep.equal([
      ['', ''],
      ['', 'Cell'],
    ]);
  });

  it('validates, and exits with 1 for findings or an unreadable file', () => {
    expect(run('validate deck.pptx')).to.include({ status: 0, out: 'deck.pptx: 0 findings\n' });
    expect(run('validate bad.pptx'))
      .to.include({ status: 1 })
      .and.have.property('out')
      .that.matches(/^bad\.pptx: error schema-value: \/ppt\/slides\/slide1\.xml/);
    const { status, out } = run('validate --json page.pptx deck.pptx');
    expect([status, ...JSON.parse(out).map(({ error, findings }) => error?.code ?? findings)]).to.deep.equal([
      1,
      'NOT_A_PRESENTATION',
      [],
    ]);
  });

  it('merges decks to standard output', async () => {
    const texts = await textsOf(run('merge deck.pptx - -o -', deck).bytes);
    expect([texts.length, ...texts.slice(2)]).to.deep.equal([4, ...texts.slice(0, 2)]);
  });

  it('replaces pairs in one pass', async () => {
    const { out } = run('replace deck.pptx Second Below Below $& -o replaced.pptx --json');
    expect(JSON.parse(out)).to.deep.equal({ output: 'replaced.pptx', replaced: 2, counts: { Second: 1, Below: 1 } });
    expect((await textsOf(readFileSync(join(folder, 'replaced.pptx'))))[1]).to.equal('Below|Top *level*|$&');
  });

  it('reads a JSON file the same with a BOM or as UTF-16', async () => {
    const json = '{ "Second": "Zwölf", "Cell": 12 }';
    const spellings = [`\uFEFF${json}`, Buffer.from(`\uFEFF${json}`, 'utf16le'), Buffer.from(json, 'utf16le').swap16()];
    const [clean, ...others] = [json, ...spellings].map((input) => run('replace deck.pptx --from - -o -', input).bytes);
    expect((await textsOf(clean)).join()).to.match(/12,Zwölf/);
    for (const other of others) expect(other.equals(clean)).to.equal(true);
  });

  it('lists parts, and prints one indented', () => {
    expect(run('xml deck.pptx').out).to.match(/\d+ {2}\/ppt\/slides\/slide1\.xml {2}application/);
    expect(run('xml deck.pptx ppt/slides/slide2.xml').out).to.match(
      /\n {2}<p:cSld>\n {4}<p:spTree>\n.*\n {14}<a:t>Second<\/a:t>\n.*\n<\/p:sld>\n$/s,
    );
  });

  it('draws slides into a folder, or into one document', () => {
    expect(JSON.parse(run('render deck.pptx -o pictures -w 320 --json').out).files).to.have.length(2);
    expect(readdirSync(join(folder, 'pictures'))).to.deep.equal(['slide-1.png', 'slide-2.png']);
    expect(readFileSync(join(folder, 'pictures/slide-2.png')).readUInt32BE(16)).to.equal(320);
    expect(run('render deck.pptx -f svg -s 2 -o -').out).to.match(/^<svg.*Second/s);
    for (const [name, start] of Object.entries({ 'all.pdf': /^%PDF/, 'all.html': /^<!doctype html>/i })) {
      run(`render deck.pptx -o ${name}`);
      expect(readFileSync(join(folder, name), 'latin1')).to.match(start);
    }
  });

  it('overwrites an input, under any name, only when told to', async () => {
    writeFileSync(join(folder, 'own.pptx'), deck);
    symlinkSync('own.pptx', join(folder, 'alias.pptx'));
    expect(run('merge own.pptx deck.pptx -o alias.pptx')).to.include({
      status: 2,
      err: 'slidewright: alias.pptx is an input; pass --force to overwrite it\n',
    });
    expect(readFileSync(join(folder, 'own.pptx')).equals(deck)).to.equal(true);
    run('replace own.pptx Second First --in-place');
    expect((await textsOf(readFileSync(join(folder, 'own.pptx'))))[1]).to.match(/^First/);
  });

  const MISTAKES = [
    ['frobnicate', 2, /unknown command/],
    ['merge deck.pptx deck.pptx', 2, /--output/],
    ['replace deck.pptx one -o x.pptx', 2, /no replacement/],
    ['render deck.pptx -o one.png', 2, /holds one slide/],
    ['info missing.pptx', 1, /no such file.*missing\.pptx/],
    ['text page.pptx', 1, /page\.pptx: .*web page/],
    ['replace deck.pptx --from page.pptx -o x.pptx', 1, /not JSON/],
    ['xml deck.pptx nothing.xml', 1, /nothing\.xml/],
  ];
  for (const [line, status, message] of MISTAKES) {
    it(`exits with ${status} and one line for: ${line}`, () => {
      expect(run(line))
        .to.include({ status, out: '' })
        .and.have.property('err')
        .that.matches(/^slidewright: [^\n]*\n$/)
        .and.matches(message);
    });
  }
});
