// The entry of the command. It imports little, so that the first worker starts before anything else loads.
import { COMMANDS } from "./commands/commands.ts";
import { startWorkerEarly } from "./pool/pool.ts";

const MAY_NEED_NO_WORKER = /^(-h|-V|--help|--version|--cache|--print-config)(=|$)/;

const args = process.argv.slice(2);
if (!COMMANDS.has(args[0]) && !args.some((arg) => MAY_NEED_NO_WORKER.test(arg))) startWorkerEarly();

const { runProgram } = await import("./commands/program.ts");
await runProgram(args);
