import { InputError, isInputError } from "@/lib/exact/input-error";
import { errorCode, isSetupError } from "@/lib/platform/setup-error";
import manifest from "@/package.json";
import { COMMANDS, commandHelp, overview } from "./help";

interface Command {
  run: (args: string[]) => Promise<void>;
}

type LoadCommand = (name: string) => Promise<unknown>;

const HELP_FLAGS = ["--help", "-h"];

async function dispatch([name, ...args]: string[], load: LoadCommand): Promise<void> {
  if (name === undefined) throw InputError.at("", overview());
  if (name === "--version" || name === "-v") return console.log(manifest.version);
  if (name === "help" || HELP_FLAGS.includes(name)) {
    return args[0] === undefined ? console.log(overview()) : dispatch([args[0], "--help"], load);
  }
  const help = Object.hasOwn(COMMANDS, name) ? COMMANDS[name] : undefined;
  if (!help) throw InputError.at("", `There is no command "${name}".\n\n${overview()}`);
  if (args.some((arg) => HELP_FLAGS.includes(arg))) return console.log(commandHelp(help));
  try {
    await ((await load(name)) as Command).run(args);
  } catch (error) {
    if (!(error instanceof Error) || !errorCode(error)?.startsWith("ERR_PARSE_ARGS")) throw error;
    throw InputError.at("", `${error.message.split(". ")[0]}.\nUsage: dc-desk ${help.usage}`);
  }
}

/** npm runs a script from the package's folder, but the user's file names start from where they typed it. */
function returnToCallersFolder(): void {
  const { INIT_CWD, npm_package_name, npm_lifecycle_event = "" } = process.env;
  const isOurScript =
    npm_package_name === manifest.name && ["dc-desk", "start", "dev"].includes(npm_lifecycle_event);
  if (INIT_CWD && isOurScript) process.chdir(INIT_CWD);
}

export async function main(argv: string[], load: LoadCommand): Promise<void> {
  // A reader such as `head` may close the pipe early. That is no failure, and must not stop a running desk.
  process.stdout.on("error", (error) => {
    if (errorCode(error) !== "EPIPE") throw error;
  });
  returnToCallersFolder();
  try {
    await dispatch(argv, load);
  } catch (error) {
    console.error(isInputError(error) || isSetupError(error) ? error.message : error);
    process.exitCode = isInputError(error) ? 2 : 1;
  }
}
