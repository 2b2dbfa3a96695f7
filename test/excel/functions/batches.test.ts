import { inBatches } from "../../../src/excel/functions/batches";
import { nextTurn } from "../../../src/runtime/give-way";

const areaOn = (sheet) => ({ sheet, row: 0, column: 0, rowCount: 2, columnCount: 1 });
const isBlank = () => true;
const answer = async (areas) =>
  new Map(areas.map((area) => [area, area.sheet === "Gone" ? new Error("gone") : isBlank]));

/** Lets the batch gather, which takes turns and no time, and then runs the clock. */
async function runClock() {
  for (let turn = 0; turn < 3; turn++) await nextTurn();
  await jest.runAllTimersAsync();
}

afterEach(() => jest.useRealTimers());

test("reads each range of one recalculation once, and one bad range fails alone", async () => {
  const read = jest.fn(answer);
  const readBlanks = inBatches(read);
  const outcomes = await Promise.allSettled(["A", "Gone", "A", "B"].map((sheet) => readBlanks(areaOn(sheet))));
  expect(outcomes.map(({ status }) => status)).toEqual(["fulfilled", "rejected", "fulfilled", "fulfilled"]);
  expect(read.mock.calls.map(([areas]) => areas)).toEqual([[areaOn("A"), areaOn("Gone"), areaOn("B")]]);
});

test("reads again for the next recalculation, since cells change", async () => {
  const read = jest.fn(answer);
  const readBlanks = inBatches(read);
  await readBlanks(areaOn("A"));
  await readBlanks(areaOn("A"));
  expect(read).toHaveBeenCalledTimes(2);
});

test("gives up on an Excel that never answers, and tries afresh afterwards", async () => {
  jest.useFakeTimers();
  const readBlanks = inBatches(jest.fn(answer).mockReturnValueOnce(new Promise(() => {})));
  await Promise.all([expect(readBlanks(areaOn("A"))).rejects.toThrow("did not answer"), runClock()]);
  await Promise.all([expect(readBlanks(areaOn("A"))).resolves.toBe(isBlank), runClock()]);
});

test("waits for a long read as long as Excel keeps answering", async () => {
  jest.useFakeTimers();
  const readBlanks = inBatches(async (areas, onProgress) => {
    for (let i = 0; i < 5; i++) await new Promise((resolve) => setTimeout(resolve, 20_000)).then(onProgress);
    return answer(areas);
  });
  await Promise.all([expect(readBlanks(areaOn("A"))).resolves.toBe(isBlank), runClock()]);
});

test("gathers calls that come over several turns, with the clock standing still", async () => {
  jest.useFakeTimers();
  const read = jest.fn(answer);
  const readBlanks = inBatches(read);
  const calls = [];
  for (const sheet of ["A", "B", "C"]) {
    const turn = nextTurn();
    calls.push(readBlanks(areaOn(sheet)));
    await turn;
  }
  await Promise.all(calls);
  expect(read).toHaveBeenCalledTimes(1);
});

test("outlasts a cell that is edited for two minutes", async () => {
  jest.useFakeTimers({ now: 0 });
  const readBlanks = inBatches((areas) =>
    Date.now() < 120_000 ? Promise.reject({ code: "InvalidOperationInCellEditMode" }) : answer(areas),
  );
  await Promise.all([expect(readBlanks(areaOn("A"))).resolves.toBe(isBlank), runClock()]);
});
