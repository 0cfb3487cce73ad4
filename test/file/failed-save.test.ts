import { chmodSync, lstatSync, readdirSync, readFileSync, statSync, symlinkSync, writeFileSync } from 'node:fs';
import fs from 'node:fs/promises';
import { join } from 'node:path';
import { Writable } from 'node:stream';
import { expect } from 'chai';
import { Presentation } from '../../src/index.js';
import { scratchFolder } from '../support/judges.js';

const failureOf = (promise) =>
  promise.then(
    () => expect.fail('the save did not fail'),
    (error) => error,
  );

function existingFile() {
  const folder = scratchFolder();
  writeFileSync(join(folder, 'deck.pptx'), 'old');
  return { folder, path: join(folder, 'deck.pptx') };
}

describe('a save that fails', () => {
  it('on a full disk leaves the old file whole, and no temporary file', async () => {
    const { folder, path } = existingFile();
    const { writeFile } = fs;
    const full = Object.assign(new Error('no space left on device'), { code: 'ENOSPC' });
    fs.writeFile = async (file) => {
      await file.write('half of the new');
      throw full;
    };
    try {
      expect(await failureOf(new Presentation().save(path))).to.equal(full);
    } finally {
      fs.writeFile = writeFile;
    }
    expect([readFileSync(path, 'utf8'), readdirSync(folder)]).to.deep.equal(['old', ['deck.pptx']]);
  });

  it('on a missing folder passes the error through, names the path, and creates nothing', async () => {
    const folder = scratchFolder();
    const error = await failureOf(new Presentation().save(join(folder, 'missing', 'deck.pptx')));
    expect([error.code, readdirSync(folder)]).to.deep.equal(['ENOENT', []]);
    expect(error.message).to.include(join('missing', 'deck.pptx'));
  });

  it('on a stream passes its error through, and the deck can be saved again', async () => {
    const pres = new Presentation();
    const broken = new Error('broken pipe');
    const targets = [
      new Writable({ write: (chunk, encoding, done) => done(broken) }),
      new Writable({ write: (chunk, encoding, done) => done(), final: (done) => done(broken) }),
      new Writable({
        write() {
          this.destroy(broken);
        },
      }),
      new WritableStream({ write: () => Promise.reject(broken) }),
    ];
    for (const target of targets) expect(await failureOf(pres.save(target))).to.equal(broken);
    expect(await pres.toBytes()).not.to.be.empty;
  });

  it('does not hang on a stream that is closed without an error, as when a client goes away', async () => {
    const closing = new Writable({
      write() {
        this.destroy();
      },
    });
    expect((await failureOf(new Presentation().save(closing))).message).to.match(/closed/);
  });
});

describe('a save over an existing file', () => {
  it('follows a link, and keeps the permissions', async () => {
    const { folder, path } = existingFile();
    chmodSync(path, 0o640);
    symlinkSync(path, join(folder, 'link.pptx'));
    await new Presentation().save(join(folder, 'link.pptx'));
    expect([lstatSync(join(folder, 'link.pptx')).isSymbolicLink(), statSync(path).mode & 0o777]).to.deep.equal([
      true,
      0o640,
    ]);
    expect(readFileSync(path, 'latin1')).to.match(/^PK/);
  });
});
