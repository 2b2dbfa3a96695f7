// `npm run test:webkit`: a short run in the engine that Excel uses on a Mac.
import { evaluate } from "../../src";
import { near } from "../oracles/expectations";
import { bundleSandbox } from "../sandbox/bundle";
import { startSandbox } from "../sandbox/server";
import { openWebKit } from "./driver";

const PANE = 'frames["add-in"].document';

let server;
let browser;

beforeAll(async () => {
  await bundleSandbox();
  server = await startSandbox();
  browser = await openWebKit();
  await browser.goTo(`${server.url}?blanksAsZero=true&pane=hidden`);
  await browser.waitFor("window.sandbox?.calls.isReady");
});

afterAll(async () => {
  server?.close();
  await browser?.close();
});

const read = (address) => browser.evaluate(`sandbox.settle().then(() => sandbox.rangeAt("${address}").Values.flat())`);

/** Code for the first element of the pane that shows, matches a selector, and has text that matches a pattern. */
const shown = (selector, pattern = /./) =>
  `[...${PANE}.querySelectorAll(${JSON.stringify(selector)})].find((element) =>
    element.getClientRects().length > 0 && ${pattern}.test(element.textContent.trim()))`;
const textOf = (selector, pattern) => browser.waitFor(`${shown(selector, pattern)}?.textContent`);

async function press(label) {
  const button = shown('button:not([disabled], [aria-disabled="true"])', new RegExp(`^${label}`));
  await browser.waitFor(`((button) => !!button && (button.click(), true))(${button})`);
}

test("formulas give the textbook's answers, and those of Node on the paths for large samples", async () => {
  expect(await read("Fitness!E3:E4")).toEqual([243, expect.closeTo(0.264484, 6)]);
  const formulas = ["=MWU.TEST(A:A,B:B)", "=MWU.PEXACT(480000,1000,1000)", "=RUNS.POWER(0.6,200,200)"];
  await browser.evaluate(`sandbox.write("Fitness!H1", ${JSON.stringify(formulas.map((formula) => [formula]))})`);
  expect(await read("Fitness!H1:H3")).toEqual([
    expect.closeTo(2 * 0.264484, 5),
    near(await evaluate("MWU.PEXACT", 480_000, 1000, 1000)),
    near(await evaluate("RUNS.POWER", 0.6, 200, 200)),
  ]);
});

test("the wizard reaches a conclusion and draws a figure", async () => {
  await browser.evaluate('sandbox.selectAll(["Fitness!A1:B37"])');
  await browser.evaluate('document.getElementById("ribbon-button").click()');
  for (let step = 0; step < 3; step++) await press("Next");
  expect(await textOf('[aria-label="Conclusion"]', /p = /)).toContain("p = ");
  expect(await browser.waitFor(`${shown("figure svg")}?.getBoundingClientRect().width`)).toBeGreaterThan(100);
});

test("Check this Excel passes, the worker and the storage included", async () => {
  await press("Formulas");
  await press("Check this Excel");
  await press("Run the check");
  expect(await textOf("[role=status]", /checks (passed|failed)/)).toContain("17 checks passed");
  expect(await textOf("tr", /^Background worker/)).toMatch(/Passed$/);
  expect(await textOf("tr", /^Storage/)).toMatch(/Passed$/);
});

test("after a restart, the same answers come from the cache", async () => {
  const before = await read("Fitness!H1:H3");
  await browser.evaluate("sandbox.restartAddIn()");
  expect(await read("Fitness!H1:H3")).toEqual(before);
  await press("Formulas");
  await press("Cache");
  expect(await textOf("tr", /^Hits in storage/)).toMatch(/[1-9]/);
});
