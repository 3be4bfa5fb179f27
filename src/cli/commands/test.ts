import { Option, type Command } from 'commander';
import { DICTIONARY_NAMES, DICTIONARY_TITLES, type DictionaryName } from '../../data/dictionaries.js';
import { EXIT } from '../exit.js';

type TestFlags = { format: 'text' | 'json' } & Partial<Record<DictionaryName, string>>;

export function addTestCommand(program: Command): void {
  const command = program
    .command('test')
    .summary('run rules on their test data')
    .description(
      'Runs each rule on the cases beside it, in positive/*/data and negative/*/data, and shows where its findings ' +
        'differ from results/results.csv. Exits with 1 if any do.',
    )
    .argument('<path...>', 'a rule file, or a folder of rules')
    .addOption(new Option('--format <format>', 'how to show the outcome').choices(['text', 'json']).default('text'));
  for (const name of DICTIONARY_NAMES) command.option(`--${name} <path>`, `the ${DICTIONARY_TITLES[name]} dictionary`);
  command.action(runTests);
}

async function runTests(paths: string[], { format, ...dictionaryPaths }: TestFlags): Promise<void> {
  const { loadDictionaries } = await import('../../read/dictionaries/load.js');
  const { testRules } = await import('../../open-rules/cases/test-rules.js');
  const { describeTests } = await import('../../open-rules/cases/describe.js');
  const report = await testRules(paths, { root: process.cwd(), dictionaries: await loadDictionaries(dictionaryPaths) });
  // Paths and messages come from the repository. They must not become terminal escapes or a runner's commands.
  const lines = describeTests(report).map((line) =>
    line.replace(/\p{Cc}/gu, ' ').replace(/^(\s*):(?=:)|#(?=#\[)/g, '$& '),
  );
  process.stdout.write(`${format === 'json' ? JSON.stringify(report, null, 2) : lines.join('\n')}\n`);
  process.exitCode = report.passed ? EXIT.passed : EXIT.blocked;
}
