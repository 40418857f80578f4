import { Command, CommanderError, Option } from 'commander';
import { didYouMean, faultOfEncoding } from '#contracts';
import { packageVersion } from '#seed';
import { COMMANDS, type Usage } from './commands.ts';
import { EXIT, UsageError } from './exit.ts';
import { type FlagName, FLAGS, type Options } from './flags.ts';

const FLAG_NAMES = Object.keys(FLAGS) as FlagName[];
const FOOTER = `
Each command lists its flags with --help.
Exit status: 0 for a result, 1 for a failed verdict or no design (in a batch, on every row), 2 for bad input.`;

const typed = (name: string): string => `--${name.replace(/[A-Z]/g, '-$&').toLowerCase()}`;
const pathOf = (command: Command): string =>
  `${command.parent ? `${pathOf(command.parent)} ` : ''}${command.name()}`;
const leavesOf = (command: Command): Command[] =>
  command.commands.flatMap((one) => (one.commands.length > 0 ? leavesOf(one) : one));

function optionOf(name: FlagName): Option {
  const flag = FLAGS[name];
  if (!('value' in flag)) return new Option(typed(name), flag.help);
  const option = new Option(`${typed(name)} <${flag.value}>`, flag.help);
  return option.argParser<string | string[]>((value, earlier = []) => {
    // Commander would take the next flag for a value that was left out.
    if (/^-./.test(value) && process.argv.includes(value))
      throw new UsageError(
        `${typed(name)} needs a value. If that is "${value}", write ${typed(name)}=${value}.`,
      );
    return 'mayRepeat' in flag ? [...earlier, value] : value;
  });
}

function refuseBadFlags(name: string, flags: readonly string[], options: Options): void {
  const stray = Object.keys(options).find((given) => !flags.includes(given));
  if (stray) throw new UsageError(`${name} does not take ${typed(stray)}. See wellwright ${name} --help.`);
  const badEncoding = options.encoding !== undefined && faultOfEncoding(options.encoding);
  if (badEncoding) throw new UsageError(`--encoding: ${badEncoding}`);
  if (options.option !== undefined && !options.pdf && !options.xlsx && !options.inp)
    throw new UsageError('--option goes with --pdf, --xlsx or --inp.');
}

/** Commander's refusals, in words that say what to do. It has already printed any help or version. */
function stop(error: CommanderError, command: Command): never {
  const quoted = /'(.*)'/s.exec(error.message)?.[1] ?? '';
  const commands = Object.values(COMMANDS).flatMap(Object.keys);
  const asked = `${pathOf(command)} ${quoted}`.replace('wellwright ', '');
  const useItSo = `Use it so: ${pathOf(command)} ${command.registeredArguments[0]?.name() ?? ''}`;
  const message = {
    'commander.unknownOption': `There is no option ${quoted}.${didYouMean(quoted, [...FLAG_NAMES, 'help', 'version'].map(typed))}`,
    'commander.unknownCommand': `There is no command "${asked}".${didYouMean(asked, commands)}`,
    'commander.optionMissingArgument': `${quoted.split(' ')[0]} needs a value, as in ${quoted.replace(/[<>]/g, '')}.`,
    'commander.missingArgument': useItSo,
    'commander.excessArguments': useItSo,
  }[error.code];
  throw message ? new UsageError(message) : error;
}

function commandOf(parent: Command, word: string): Command {
  const command =
    parent.commands.find((one) => one.name() === word) ?? parent.command(word).helpCommand(false);
  return command.exitOverride((error) => stop(error, command));
}

/** Runs the command line, and gives the exit status. */
export async function run(): Promise<number> {
  let status: number = EXIT.result;
  const program: Command = new Command('wellwright')
    .description('Wellwright selects and checks rural water-supply equipment.')
    .version(packageVersion(), '-v, --version', 'Print the version')
    .helpOption('-h, --help', 'Print this help')
    .helpCommand(false)
    .addHelpText('after', FOOTER)
    .showSuggestionAfterError(false)
    .configureOutput({ outputError: () => undefined })
    .configureHelp({
      visibleCommands: (command) => leavesOf(command).filter((one) => one.name() !== 'help'),
      subcommandTerm: (command) => `${pathOf(command)} ${command.registeredArguments[0]?.name() ?? ''}`,
    })
    .exitOverride((error) => stop(error, program));
  // A flag may also stand before its command, so the program reads them all. A command lists its own for its help.
  for (const name of FLAG_NAMES) program.addOption(optionOf(name).hideHelp());

  function add(name: string, { summary, details, argument, flags = [], load }: Usage): Command {
    const command = name.split(' ').reduce(commandOf, program);
    command.summary(summary).description(`${summary}.${details ? ` ${details}` : ''}`);
    if (argument) command.argument(`<${argument[0]}>`, argument[1]);
    for (const flag of flags) command.addOption(optionOf(flag));
    return command.action(async () => {
      refuseBadFlags(name, flags, program.opts());
      status = await (await load())(command.args[0], program.opts());
    });
  }
  for (const [heading, commands] of Object.entries(COMMANDS))
    for (const [name, usage] of Object.entries(commands)) add(name, usage).helpGroup(heading);
  // Commander's own would refuse a word that is no command, and would not reach a command of two words.
  commandOf(program, 'help')
    .argument('[words...]')
    .action((words: string[]) =>
      words
        .reduce((parent, word) => parent.commands.find((one) => one.name() === word) ?? parent, program)
        .help(),
    );

  try {
    await program.parseAsync(process.argv);
    return status;
  } catch (error) {
    if (!(error instanceof CommanderError)) throw error;
    return error.exitCode === 0 ? EXIT.result : EXIT.badInput;
  }
}
