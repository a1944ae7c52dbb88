/** About how many cells to touch before giving the page a turn: a few milliseconds' worth. */
const CELLS_PER_TURN = 50_000;

const waiting: (() => void)[] = [];

/**
 * Resolves in a task of its own, in the order of asking, and rejects if `signal` has aborted by then.
 * Only one such task is queued at a time, so the page's own events get in between any two.
 */
export async function nextTurn(signal?: AbortSignal): Promise<void> {
  await new Promise<void>((resolve) => {
    if (waiting.push(resolve) === 1) queueTask(giveTurn);
  });
  stopIfAborted(signal);
}

/** `signal.throwIfAborted()`, which the web view of an older Mac lacks. */
export function stopIfAborted(signal?: AbortSignal): void {
  if (signal?.aborted) throw cancellation();
}

export function cancellation(): Error {
  return Object.assign(new Error("The call was cancelled."), { name: "AbortError" });
}

/** Splits a range's rows into runs `[start, end)` that are each small enough for one turn. */
export function* rowRuns(rows: number, columns: number): Generator<[start: number, end: number]> {
  const step = Math.max(1, Math.floor(CELLS_PER_TURN / Math.max(1, columns)));
  for (let start = 0; start < rows; start += step) yield [start, Math.min(rows, start + step)];
}

/** `promise`, or a rejection with `late()` once `milliseconds` have passed. */
export async function within<T>(milliseconds: number, promise: Promise<T>, late: () => Error): Promise<T> {
  let timer: ReturnType<typeof setTimeout> | undefined;
  const timeUp = new Promise<never>((_, reject) => {
    timer = setTimeout(() => reject(late()), milliseconds);
  });
  try {
    return await Promise.race([promise, timeUp]);
  } finally {
    clearTimeout(timer);
  }
}

function giveTurn(): void {
  waiting.shift()?.();
  if (waiting.length > 0) queueTask(giveTurn);
}

/** By message where possible: with the pane closed the page is hidden, and its timers fire once a second at best. */
function queueTask(task: () => void): void {
  if (typeof MessageChannel === "undefined") {
    setTimeout(task, 0);
    return;
  }
  const { port1, port2 } = new MessageChannel();
  port1.onmessage = (): void => {
    port1.close();
    task();
  };
  port2.postMessage(null);
}
