import { evaluate } from "../../src";
import { openSandbox } from "./harness";
import { near } from "../oracles/expectations";

test("5,000 mixed formulas, recalculated at once, all settle on the right value", async () => {
  const COUNT = 5000;
  const data = Array.from({ length: 60 }, (_, i) => [(i * 7) % 11, ((i * 5) % 13) - 1]);
  const slice = (column, i) => {
    const first = i % 47;
    const rows = data.slice(first, first + 6 + (i % 7)).map((row) => [row[column]]);
    return { text: `${"AB"[column]}${first + 1}:${"AB"[column]}${first + rows.length}`, rows };
  };
  const kinds = [
    (i) => ["MWU.PEXACT", i % 50, 8 + (i % 23), 8 + (i % 17)],
    (i) => ["MWU.TEST", slice(0, i), slice(1, i + 3)],
    (i) => ["MWU.U", slice(0, i), slice(1, i + 5)],
    (i) => ["SIGNRANK.TEST", slice(0, i), slice(1, i)],
    (i) => ["RUNS.PEXACT", 2 + (i % 9), 6 + (i % 11), 6 + (i % 13)],
    (i) => ["MWU.CRIT", 0.05, 1 + (i % 19), 1 + (i % 7)],
    (i) => ["MWU.PEXACT", -i, 5, 5],
  ];
  const calls = Array.from({ length: COUNT }, (_, i) => kinds[i % kinds.length](Math.floor(i / kinds.length) + 1));
  const expected = [];
  for (const [name, ...args] of calls) {
    expected.push(await evaluate(name, ...args.map((given) => given.rows ?? given)).catch((error) => error.code));
  }
  expect(expected.filter((value) => typeof value === "number").length).toBeGreaterThan(COUNT * 0.75);

  // With blanks as 0, the zeros in the data put the guard under the same load.
  const sandbox = await openSandbox({ pane: "hidden", blanksAsZero: true });
  await sandbox.addSheet("Load");
  await sandbox.write("A1", data);
  await sandbox.write(
    "D1",
    calls.map(([name, ...args]) => [`=${name}(${args.map((given) => given.text ?? given)})`]),
  );
  expect((await sandbox.read(`D1:D${COUNT}`)).flat()).toEqual(expected.map(near));
  await sandbox.page.close();
});

test("with stale metadata that lacks the last parameters, and no worker that will start, formulas still answer", async () => {
  const sandbox = await openSandbox({
    pane: "hidden",
    async prepare(context) {
      await context.route("**/scripts/worker.*.js", (route) => route.fulfill({ status: 404 }));
      await context.route("**/functions.json", async (route) => {
        const json = await (await route.fetch()).json();
        for (const entry of json.functions) entry.parameters = entry.parameters.slice(0, 3);
        await route.fulfill({ json });
      });
    },
  });
  await sandbox.write("H1", [["=MWU.PEXACT(1,6,6)"], ["=MWU.TEST(A:A,B:B)"], ['=MWU.TEST(A:A,B:B,"greater")']]);
  expect((await sandbox.read("H1:H3")).flat()).toEqual([
    near(2 / 924),
    expect.closeTo(2 * 0.264484, 5),
    expect.closeTo(0.264484, 6),
  ]);
  expect(sandbox.page.workers()).toEqual([]);
});
