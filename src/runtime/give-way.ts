const SLICE_MS = 15;

let sliceStart = 0;
let waiting: (() => void)[] = [];
let next = 0;

/** Resolves after the tasks that are waiting now. A timer would not do: a hidden page gets one a second. */
export const nextTurn = (): Promise<void> =>
  new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => {
      port1.close();
      resolve();
    };
    port2.postMessage(null);
  });

const scheduleTurn = (): void => void nextTurn().then(takeTurn);

/** Lets waiters go on, in order, until the slice is used up. */
async function takeTurn(): Promise<void> {
  sliceStart = performance.now();
  while (next < waiting.length && performance.now() - sliceStart < SLICE_MS) {
    waiting[next++]();
    // Each waiter's work follows in a chain of microtasks, which must be on the clock before many more are let go.
    for (let link = 0; link < 8; link++) await undefined;
  }
  if (next < waiting.length) return scheduleTurn();
  [waiting, next] = [[], 0];
}

/** Lets the page draw, once it has been busy for a while. */
export async function giveWay(): Promise<void> {
  if (performance.now() - sliceStart < SLICE_MS) return;
  await new Promise<void>((resolve) => {
    if (waiting.push(resolve) === 1) scheduleTurn();
  });
}

/** As `map`, for a list so long that the page must draw on the way. */
export async function mapGivingWay<T, U>(items: readonly T[], change: (item: T, place: number) => U): Promise<U[]> {
  const changed: U[] = [];
  for (const item of items) {
    changed.push(change(item, changed.length));
    if (performance.now() - sliceStart >= SLICE_MS) await giveWay();
  }
  return changed;
}
