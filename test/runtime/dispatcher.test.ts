import { evaluate } from "../../src";
import { Dispatcher } from "../../src/runtime/dispatcher";
import { packArguments, unpackArguments } from "../../src/runtime/packing";
import { Service } from "../../src/runtime/service";
import { requestAnalysis } from "../../src/taskpane/analyze/request-analysis";
import { ask } from "../analyses/wizard/datasets";
import { area } from "../data/sheet/sheets";
import { expectNear, expectRefusal } from "../oracles/expectations";

const CHEAP = ["MWU.PEXACT", [1, 6, 6]] as const;
const LONG = ["RUNS.POWER", [0.6, 330, 330]] as const;

/** Real services behind hosts whose slow-lane jobs wait until the test lets them go. */
function setUp(cores = 1) {
  const held = [];
  const hosts = [];
  const runtime = new Dispatcher(async (memoryBytes) => {
    const service = new Service(memoryBytes);
    const host = {
      isWorker: true,
      isStopped: false,
      stop: () => (host.isStopped = true),
      kill: undefined,
      died: undefined,
    };
    host.died = new Promise((resolve) => (host.kill = resolve));
    Object.assign(host, {
      storeSize: () => service.storeSize(),
      clear: () => service.clear(),
      async run(job, allowance, report) {
        if (allowance === Infinity) await new Promise((release) => held.push({ host, release, report }));
        return service.run(job, allowance);
      },
    });
    hosts.push(host);
    return host;
  }, cores);
  async function nextHeld() {
    while (held.length === 0) await new Promise((resolve) => setTimeout(resolve, 1));
    return held.shift();
  }
  return { runtime, hosts, held, nextHeld };
}

test("a cheap call is answered while a long one runs", async () => {
  const { runtime, nextHeld } = setUp();
  const long = runtime.evaluate(...LONG);
  const { release } = await nextHeld();
  expectNear(await runtime.evaluate(...CHEAP), 2 / 924);
  release();
  expect(await long).toBe(await evaluate(LONG[0], ...LONG[1]));
});

test("identical calls share one computation, which goes on while anyone waits for it", async () => {
  const { runtime, held, nextHeld } = setUp();
  const cancellation = new AbortController();
  const [first, second] = [runtime.evaluate(...LONG, { signal: cancellation.signal }), runtime.evaluate(...LONG)];
  const { host, release } = await nextHeld();
  cancellation.abort("edited");
  await expect(first).rejects.toBe("edited");
  release();
  expect(await second).toBeGreaterThan(0.05);
  expect([host.isStopped, held.length]).toEqual([false, 0]);
});

test("cancelling the last caller ends the worker, and the next call gets a new one", async () => {
  const { runtime, nextHeld } = setUp();
  const cancellation = new AbortController();
  const cancelled = runtime.evaluate(...LONG, { signal: cancellation.signal });
  const { host } = await nextHeld();
  cancellation.abort("edited");
  const again = runtime.evaluate(...LONG);
  await expect(cancelled).rejects.toBe("edited");
  const next = await nextHeld();
  next.release();
  expect(await again).toBeGreaterThan(0.05);
  expect([host.isStopped, next.host === host]).toEqual([true, false]);
});

test("a call survives its worker's death, and one that kills three settles with a message", async () => {
  const { runtime, nextHeld } = setUp();
  const survivor = runtime.evaluate(...LONG);
  (await nextHeld()).host.kill();
  (await nextHeld()).release();
  expect(await survivor).toBeGreaterThan(0.05);

  const refusal = expectRefusal(runtime.evaluate("RUNS.POWER", [0.7, 330, 330]), "#N/A", "three times");
  for (let death = 0; death < 3; death++) (await nextHeld()).host.kill();
  await refusal;
});

test("work that reports its progress is never taken for dead, and silent work is", async () => {
  jest.useFakeTimers({ advanceTimers: true });
  const { runtime, nextHeld } = setUp();
  const shares = [];
  const long = runtime.evaluate(...LONG, { onProgress: (share) => shares.push(share) });
  const { host, report } = await nextHeld();
  for (const share of [0.2, 0.4, 0.6]) {
    await jest.advanceTimersByTimeAsync(200_000);
    report(share);
  }
  expect([host.isStopped, shares]).toEqual([false, [0.2, 0.4, 0.6]]);
  await jest.advanceTimersByTimeAsync(300_001);
  jest.useRealTimers();
  (await nextHeld()).release();
  expect([host.isStopped, await long]).toEqual([true, await evaluate(LONG[0], ...LONG[1])]);
});

describe("many outcomes in the pane", () => {
  const outcomes = Array.from({ length: 90 }, (_, i) => ({
    measure: { name: `Gene ${i}` },
    columns: [Float64Array.of(1, 3, 5, 7, i / 8), Float64Array.of(2, 6, 8, 9, 10)],
  }));
  const dataset = {
    compare: "levels",
    isMatched: false,
    names: ["Sick", "Well"],
    handling: [],
    cautions: [],
    outcomes,
  };
  const request = { dataset, question: ask(dataset).question };

  /** Lets every job go as it comes, and notes its host. */
  async function finish(work, held) {
    const used = new Set();
    const releasing = setInterval(() => held.splice(0).forEach(({ host, release }) => release(used.add(host))), 1);
    return [await work.finally(() => clearInterval(releasing)), [...used].map(({ isStopped }) => isStopped)];
  }

  test.each([
    [1, [false]],
    [2, [false, true]],
  ])("give the analysis of one worker with %d cores, and a second worker is let go", async (cores, stopped) => {
    const { runtime, held } = setUp(cores);
    const shares = [];
    const work = requestAnalysis(runtime, request, { onProgress: (share) => shares.push(share) });
    const [analysis, hosts] = await finish(work, held);
    const [alone] = await finish(runtime.query("analyze", request, []), held);
    expect([analysis, hosts]).toEqual([alone, stopped]);
    expect(shares).toEqual([...shares].sort((a, b) => a - b));
    expectNear(shares[shares.length - 1], 40 / 90);
  });

  test("end both workers when they are cancelled", async () => {
    const { runtime, nextHeld } = setUp(2);
    const cancellation = new AbortController();
    const work = requestAnalysis(runtime, request, { signal: cancellation.signal });
    const busy = [await nextHeld(), await nextHeld()];
    cancellation.abort("edited");
    await expect(work).rejects.toBe("edited");
    expect(busy.map(({ host }) => host.isStopped)).toEqual([true, true]);
  });
});

test("errors keep their code and place, and a range past the limit is never sent", async () => {
  const { runtime, hosts } = setUp();
  await expectRefusal(
    runtime.evaluate("MWU.U", [1, new Array(1e6).fill([1, 2, 3])]),
    "#VALUE!",
    "y has 3,000,000 cells",
  );
  expect(hosts).toHaveLength(0);
  await expect(runtime.evaluate("MWU.U", [[[1], ["x"]], 2], { addresses: ["Data!B3:B4"] })).rejects.toMatchObject({
    code: "#VALUE!",
    message: expect.stringContaining("Data!B4"),
    place: { argument: "x", row: 1, column: 0 },
  });
});

test("the status counts hits until the cache is cleared", async () => {
  const { runtime } = setUp();
  for (const u of [1, 2]) await runtime.evaluate("MWU.PEXACT", [u, 6, 6]);
  expect(await runtime.status()).toMatchObject({
    worker: true,
    storage: false,
    cache: { computations: 1, memoryHits: 1 },
  });
  await runtime.clearCache();
  await runtime.evaluate(...CHEAP);
  expect((await runtime.status()).cache).toMatchObject({ computations: 1, memoryHits: 0 });
});

test("packing keeps every cell in its place, and sends a whole column's blanks as a count", async () => {
  const whole = [['"a"'], [0], [null], [0.1 + 0.2], ...new Array(1e6).fill([null])];
  const long = Array.from({ length: 12_000 }, (_, i) => [i, i % 3 ? true : { type: "Error", basicValue: "#N/A" }]);
  expect((await packArguments([whole])).cells).toBe(4);
  const args = [
    whole,
    long,
    [
      [1.5, null],
      [null, -2],
    ],
    [],
    null,
    "less",
    5,
  ];
  expect(JSON.stringify(unpackArguments(await packArguments(args)))).toBe(JSON.stringify(args));
  expect(unpackArguments(await packArguments([[[NaN]]]))).toEqual([[[{ type: "Error", basicValue: "#NUM!" }]]]);
});

test("arguments that differ only in shape or in one cell are not taken for the same call", async () => {
  const variants = [
    [[[1], [2]]],
    [[[1, 2]]],
    [[[1]], [[2]]],
    [[[1], [2], [null]]],
    [[[1], ["2"]]],
    [[[1], [3]]],
    [1, 2],
  ];
  const digests = await Promise.all([...variants, variants[0]].map(async (args) => (await packArguments(args)).digest));
  expect(new Set(digests).size).toBe(variants.length);
});

test("a large table that is asked about again is answered for its own cells, and an edited one for the new", async () => {
  jest.useFakeTimers({ doNotFake: ["performance", "nextTick", "queueMicrotask", "setImmediate"] });
  const service = new Service(1e6);
  const cellsFrom = (first) => [["WT", "KO"], ...Array.from({ length: 50_000 }, (_, i) => [first + (i % 97), i % 89])];
  const marks = { ...area(cellsFrom(0)), cells: undefined };
  async function firstValue(cells, choices) {
    const request = { selected: [marks], areas: [marks], choices: { ...choices, subject: "none" } };
    const job = { kind: "query", name: "survey", request, packedArguments: await packArguments([cells]) };
    return (await service.run(job, Infinity)).outcome.value.found.dataset.outcomes[0].columns[0][0];
  }
  try {
    expect(await firstValue(cellsFrom(5))).toBe(5);
    expect(await firstValue(cellsFrom(5), { groups: ["KO", "WT"] })).toBe(0);
    expect(await firstValue(cellsFrom(6))).toBe(6);
  } finally {
    jest.useRealTimers();
  }
});
