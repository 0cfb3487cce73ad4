import { expect } from 'chai';
import { PptxError } from '../../src/index.js';

function expectPptxError(error, code, message) {
  expect(error, 'the error').to.be.instanceOf(PptxError);
  expect(error.code, error.message).to.equal(code);
  if (message) expect(error.message).to.match(message);
  return error;
}

/** Asserts that a call throws a `PptxError` with this code, and returns it. */
export function expectError(call, code, message) {
  try {
    call();
  } catch (error) {
    return expectPptxError(error, code, message);
  }
  return expect.fail(`expected ${code}, but nothing was thrown`);
}

/** Asserts that a promise rejects with a `PptxError` with this code, and returns it. */
export function expectRejection(promise, code, message) {
  return promise.then(
    () => expect.fail(`expected ${code}, but nothing was thrown`),
    (error) => expectPptxError(error, code, message),
  );
}

/** Asserts that the deck saves to the same bytes after `action` as before it. */
export async function expectUnchanged(pres, action) {
  const before = await pres.toBytes();
  await action();
  expect(Buffer.compare(await pres.toBytes(), before), 'the saved bytes differ').to.equal(0);
}
