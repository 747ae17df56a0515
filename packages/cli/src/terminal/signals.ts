import { constants } from "node:os";

/** A shell reports a process that a signal ended as this plus the signal's number. */
const SIGNAL_BASE = 128;
const STOP_SIGNALS = ["SIGINT", "SIGTERM"] as const;

export const exitAs = (signal: NodeJS.Signals): never =>
  process.exit(SIGNAL_BASE + constants.signals[signal]);

/** Makes Ctrl-C and similar signals end the process quietly, through the "exit" handlers that clean up. */
export function exitOnSignals(): void {
  for (const signal of [...STOP_SIGNALS, "SIGHUP"] as const) process.once(signal, exitAs);
}

/** For a command that runs until it is stopped: the first signal calls `stop`, and a second ends it at once. */
export function onStopSignal(stop: () => void): void {
  const onSignal = (): void => {
    exitOnSignals();
    for (const signal of STOP_SIGNALS) process.off(signal, onSignal);
    stop();
  };
  for (const signal of STOP_SIGNALS) process.on(signal, onSignal);
}
