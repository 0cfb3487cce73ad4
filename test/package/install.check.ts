import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { stripVTControlCharacters } from 'node:util';
import { expect } from 'chai';
import { scratchFolder } from '../support/judges.js';
import { SavedDeck } from '../support/saved-deck.js';

const PROGRAM = `
  const pres = new Presentation();
  const shape = pres.slides[0].shapes.addAutoShape(ShapeType.RECTANGLE, 0, 0, 100, 100);
  shape.textFrame.text = String(shape.xml instanceof p.CT_Shape);`;
const IMPORTS = `import { Presentation, ShapeType } from 'slidewright'; import { p } from 'slidewright/xml';`;
const TYPED = `${IMPORTS} import { renderSvg } from 'slidewright/render'; import * as latex from 'slidewright/latex'; ${PROGRAM}
  for (const it of pres.slides[0].shapes) if (it.kind === 'table') it.rows[0][0].textFrame.text = 'narrowed';
  // @ts-expect-error -- the enumeration is a union of literals
  shape.xml.spPr.bwMode = 'purple';
  export const results: [Promise<string>, object] = [renderSvg(pres.slides[0]), latex];`;

/** Runs a command without the settings that `npm run` passes down. Gives its output less colours, or shows it on failure. */
function run(cwd, command, ...args) {
  const env = Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !/^npm_config_(local_prefix|allow_scripts)/.test(name)),
  );
  try {
    return stripVTControlCharacters(execFileSync(command, args, { cwd, env, encoding: 'utf8', stdio: 'pipe' }));
  } catch (error) {
    throw new Error(`${command} ${args.join(' ')}\n${error.stdout}${error.stderr}`, { cause: error });
  }
}

const tool = (name) => resolve('node_modules/.bin', name);

describe('the package', () => {
  let tarball;
  before(() => {
    const folder = scratchFolder();
    run('.', 'npm', 'pack', '--pack-destination', folder);
    tarball = join(folder, readdirSync(folder)[0]);
  });

  it('passes publint and are-the-types-wrong', () => {
    expect(run('.', tool('publint'), 'run', tarball, '--strict')).to.include('All good');
    // `require` loads the ES modules themselves, which every supported Node can do.
    const rules = ['--profile', 'node16', '--ignore-rules', 'cjs-resolves-to-esm'];
    // Left to itself, it picks a layout by its surroundings.
    expect(run('.', tool('attw'), tarball, ...rules, '--format', 'ascii')).to.include('node16 (from CJS): 🟢');
  });

  const sources = { 'the tarball': () => tarball, 'a git URL': () => `git+${pathToFileURL(resolve('.')).href}` };
  for (const [name, source] of Object.entries(sources)) {
    describe(`installed from ${name}`, () => {
      const project = scratchFolder();
      before(() => {
        writeFileSync(join(project, 'package.json'), '{ "name": "consumer", "private": true }');
        run(project, 'npm', 'install', '--no-audit', '--no-fund', source());
      });

      it('works by import and by require', async () => {
        const required = `const { Presentation, ShapeType } = require('slidewright'); const { p } = require('slidewright/xml');`;
        for (const [file, head] of Object.entries({ 'a.mjs': IMPORTS, 'a.cjs': required })) {
          writeFileSync(join(project, file), `${head}${PROGRAM} pres.save('${file}.pptx');`);
          run(project, process.execPath, file);
          expect((await SavedDeck.read(readFileSync(join(project, `${file}.pptx`)))).slide().value('//a:t')).to.equal(
            'true',
          );
        }
      });

      it('loads only the schemas and dependencies that a program uses', () => {
        const report = `pres.toBytes().then(() => console.log(Object.keys(require.cache).join('\\n')));`;
        writeFileSync(
          join(project, 'loaded.cjs'),
          `const { Presentation } = require('slidewright'); const pres = new Presentation(); ${report}`,
        );
        const loaded = run(project, process.execPath, 'loaded.cjs');
        expect(loaded).to.include('p.cjs').and.to.include('jszip');
        expect(loaded).not.to.match(/deferred.[cmwx]\.cjs|preset-geometry|fflate|image-size/);
      });

      it('works when bundled for Node, away from node_modules', async () => {
        const chart = `pres.slides[0].shapes.addChart('pie', 0, 0, 99, 99, { categories: ['a'], series: [{ name: 's', values: [1] }] });`;
        writeFileSync(join(project, 'app.mjs'), `${IMPORTS}${PROGRAM}${chart} pres.save('app.pptx');`);
        for (const [format, file] of Object.entries({ esm: 'app.mjs', cjs: 'app.cjs' })) {
          const folder = scratchFolder();
          run(
            project,
            tool('esbuild'),
            'app.mjs',
            '--bundle',
            '--platform=node',
            `--format=${format}`,
            `--outfile=${join(folder, file)}`,
          );
          run(folder, process.execPath, file);
          const saved = await SavedDeck.read(readFileSync(join(folder, 'app.pptx')));
          expect(saved.names.filter((name) => name.endsWith('.xlsx'))).to.have.length(1);
        }
      });

      it('has types under nodenext and bundler, without the types of Node', () => {
        for (const file of ['a.mts', 'a.cts', 'a.ts']) writeFileSync(join(project, file), TYPED);
        const common = ['--noEmit', '--strict', '--target', 'es2022'];
        expect(run(project, tool('tsc'), ...common, '--module', 'nodenext', 'a.mts', 'a.cts')).to.equal('');
        expect(
          run(project, tool('tsc'), ...common, '--module', 'esnext', '--moduleResolution', 'bundler', 'a.ts'),
        ).to.equal('');
      });

      it('brings no native addon and no install script', () => {
        const files = readdirSync(join(project, 'node_modules'), { recursive: true });
        expect(files.filter((file) => /\.node$|binding\.gyp$/.test(file))).to.deep.equal([]);
        expect(readFileSync(join(project, 'package-lock.json'), 'utf8')).not.to.include('hasInstallScript');
      });

      it('has a command that runs, and names the install command of a missing peer', () => {
        const command = join(project, 'node_modules/.bin/slidewright');
        expect(run(project, command, 'text', 'a.mjs.pptx')).to.include('true');
        expect(() => run(project, command, 'render', 'a.mjs.pptx', '-o', 'a.pdf')).to.throw(/npm install pdfkit/);
      });
    });
  }
});
