/** A large drawing takes many seconds to read or render, and this many of its operations a fraction of one. */
const OPERATIONS_PER_STEP = 10_000;

let listener: (() => void) | undefined;

/** Runs `work`, and calls `onStep` as each rendering starts, and as a reading or a rendering advances through a page. */
export async function withDrawingProgress<T>(onStep: () => void, work: () => Promise<T>): Promise<T> {
  const outer = listener;
  listener = onStep;
  try {
    return await work();
  } finally {
    listener = outer;
  }
}

export function noteOperation(index: number): void {
  if (index % OPERATIONS_PER_STEP === 0) listener?.();
}
