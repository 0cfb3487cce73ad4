#!/usr/bin/env node
import { createRequire } from 'node:module';
import { Command, CommanderError, Option } from 'commander';
import { info } from './info.js';
import { merge } from './merge.js';
import { render, RENDER_FORMATS } from './render.js';
import { replace } from './replace.js';
import { note, UsageError } from './terminal.js';
import { text, TEXT_FORMATS } from './text.js';
import { validate } from './validate.js';
import { xml } from './xml.js';

const [FAILURE, USAGE] = [1, 2];
const DECK = 'a PowerPoint file, or - for standard input';
const OUTPUT = 'the file to write, or - for standard output';
const DROP_SIGNATURES = 'save a signed deck without the signatures that the change would break';
const FORCE = 'allow the output to overwrite an input';

// The package's own manifest, which always has a version.
const { version } = createRequire(import.meta.url)('slidewright/package.json') as { version: string };

const program = new Command('slidewright')
  .description('Inspect, check, merge, fill in and draw PowerPoint files.')
  .version(version)
  .option('--json', 'print the result as JSON')
  .addHelpText(
    'after',
    '\nExit status: 0 for success, 1 for findings or a failure, 2 for a mistake in the command line.',
  )
  .configureHelp({ showGlobalOptions: true })
  .configureOutput({ outputError: (message) => note(message.trim().replace(/^error:/, 'slidewright:')) })
  .exitOverride()
  // So that --json works on either side of the command's name.
  .hook('preAction', (root, command) => void command.setOptionValue('json', root.getOptionValue('json')));

program.command('info').description('show the properties and slides of a deck').argument('<deck>', DECK).action(info);

program
  .command('text')
  .description('print the text of a deck, with its tables and notes')
  .argument('<deck>', DECK)
  .addOption(new Option('-f, --format <format>', 'the form of the output').choices(TEXT_FORMATS).default('plain'))
  .action(text);

program
  .command('validate')
  .description('find what would make PowerPoint repair or refuse a deck')
  .argument('<decks...>', DECK)
  .option('--errors-only', 'leave warnings out')
  .action(validate);

program
  .command('merge')
  .description('append the slides of other decks to the first')
  .argument('<first>', DECK)
  .argument('<others...>', DECK)
  .requiredOption('-o, --output <file>', OUTPUT)
  .option('--force', FORCE)
  .option('--drop-signatures', DROP_SIGNATURES)
  .action(merge);

program
  .command('replace')
  .description('replace text throughout a deck, keeping its formatting')
  .argument('<deck>', DECK)
  .argument('[pairs...]', 'a text to find and its replacement, any number of times')
  .option('--from <file>', 'a JSON object of texts and their replacements, or - for standard input')
  .option('-o, --output <file>', OUTPUT)
  .addOption(new Option('--in-place', 'overwrite the deck').conflicts('output'))
  .option('--force', FORCE)
  .option('--drop-signatures', DROP_SIGNATURES)
  .action(replace);

program
  .command('xml')
  .description('list the parts of a deck, or print one indented')
  .argument('<deck>', DECK)
  .argument('[part]', 'a part name, such as ppt/slides/slide1.xml')
  .action(xml);

program
  .command('render')
  .description('draw slides as SVG or PNG files, or as one PDF or HTML file')
  .argument('<deck>', DECK)
  .requiredOption('-o, --output <path>', 'a folder, a file whose extension gives the format, or - for standard output')
  .addOption(
    new Option('-f, --format <format>', 'the format, if the output does not tell (default: png)').choices(
      RENDER_FORMATS,
    ),
  )
  .option('-w, --width <pixels>', 'the width of a PNG')
  .option('-s, --slides <numbers>', 'the slides to draw, such as 1,3-5')
  .option('--force', FORCE)
  .action(render);

// A reader such as `head` may stop listening at any time.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') note(`slidewright: ${error.message}`);
  process.exit(error.code === 'EPIPE' ? undefined : FAILURE);
});

program.parseAsync().catch((error: unknown) => {
  if (error instanceof CommanderError) {
    process.exitCode = error.exitCode === 0 ? 0 : USAGE;
    return;
  }
  note(`slidewright: ${error instanceof Error ? error.message : String(error)}`);
  process.exitCode = error instanceof UsageError ? USAGE : FAILURE;
});
