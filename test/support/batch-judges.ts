import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { sharedPath } from './judges.js';

// Starting Python costs more than judging a deck, so one process judges many.
const PROGRAM = `
import json, runpy, sys
tools, paths = sys.argv[1], sys.argv[2:]
sys.path.insert(0, tools)
outline, findings = runpy.run_path(tools + '/outline')['outline'], runpy.run_path(tools + '/check-deck')['findings']
print(json.dumps([{'outline': outline(path), 'findings': findings(path)} for path in paths]))
`;

/** For each file, what `outline` reads and what `check-deck` finds, as `[rule, part, detail]`. */
export async function outlinesAndFindings(paths) {
  const args = ['-B', '-c', PROGRAM, sharedPath('tools'), ...paths];
  return JSON.parse((await promisify(execFile)('python3', args, { maxBuffer: 1 << 28 })).stdout);
}
