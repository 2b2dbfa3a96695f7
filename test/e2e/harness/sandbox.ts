import type { Page } from "playwright-core";

/** The sandbox page's own handle: see test/sandbox/page/start.js. */
declare const sandbox: any; // eslint-disable-line @typescript-eslint/no-explicit-any

export type CellValue = number | string | boolean;

/** One open sandbox. An address is like `B2:C9` on the active sheet, or `'My data'!B2`. */
export class Sandbox {
  /** Requests for anything but the sandbox's own server. They are refused, and fail the test. */
  readonly outsideRequests: string[] = [];
  /** Uncaught errors and breaches of the Content-Security-Policy. They fail the test. */
  readonly errors: string[] = [];
  /** The path of every request to the sandbox's server. */
  readonly requests: string[] = [];

  constructor(readonly page: Page) {}

  /** The add-in's page. */
  get pane() {
    return this.page.frames().findLast((frame) => frame.name() === "add-in" && !frame.isDetached())!;
  }

  /** Waits until the add-in has started and every formula has its answer. */
  settle() {
    return this.page.evaluate(() => sandbox.settle());
  }

  /** Enters rows from a first cell on, as if typed, and does not wait. Null empties a cell. */
  write(address: string, rows: (CellValue | null)[][]) {
    return this.page.evaluate(([a, json]) => sandbox.write(a, JSON.parse(json)), [address, JSON.stringify(rows)]);
  }

  /** Types into a cell of a drawn grid with real keys, and presses Enter. */
  async type(address: string, text: string) {
    await this.select(address);
    await this.page.locator('[data-u-comp="defined-name"] input').press("Enter");
    await this.page.keyboard.press("F2");
    await this.page.waitForFunction(() => sandbox.workbook.isCellEditing());
    await this.page.keyboard.press("ControlOrMeta+A");
    await this.page.keyboard.type(text);
    await this.page.keyboard.press("Enter");
    await this.page.waitForFunction(() => !sandbox.workbook.isCellEditing());
  }

  /** Sorts whole rows by the column at `key`, counted from 0. Give the range without its headings. */
  sort(address: string, key: number, ascending = true) {
    return this.page.evaluate(([a, field]) => sandbox.rangeAt(a).Sort.Apply([field]), [address, { key, ascending }]);
  }

  /** Hides or shows the rows of some ranges, as a filter does. */
  setHidden(isHidden: boolean, ...addresses: string[]) {
    return this.page.evaluate(({ all, to }) => all.forEach((a) => (sandbox.rangeAt(a).RowHidden = to)), {
      all: addresses,
      to: isHidden,
    });
  }

  select(address: string) {
    return this.page.evaluate((a) => sandbox.rangeAt(a).Select(), address);
  }

  /** A property of Excel.Range as it is now, without waiting for formulas. A blank is "". */
  async peek(address: string, property = "Values"): Promise<CellValue[][]> {
    return JSON.parse(await this.page.evaluate(([a, p]) => JSON.stringify(sandbox.rangeAt(a)[p]), [address, property]));
  }

  /** The same, once every formula has its answer. */
  async read(address: string, property = "Values") {
    await this.settle();
    return this.peek(address, property);
  }

  async value(address: string) {
    return (await this.read(address))[0][0];
  }

  /** The error and message of a cell, such as `#VALUE! x has no numbers.`, or "". */
  async message(address: string): Promise<string> {
    await this.settle();
    return this.page.evaluate((a) => sandbox.messageAt(a), address);
  }

  /** Adds a sheet and shows it. */
  addSheet(name: string) {
    return this.page.evaluate((n) => sandbox.model.Worksheets.Add(n).Activate(), name);
  }

  sheetNames(): Promise<string[]> {
    return this.page.evaluate(() => sandbox.model.Worksheets._items().map(({ Name }) => Name));
  }

  /** What has happened to the formulas' calls so far, in order. */
  calls(): Promise<{ event: "invoked" | "cancelled" | "answered"; id: number; name: string }[]> {
    return this.page.evaluate(() => sandbox.calls.log);
  }

  /** How many times the add-in has asked which cells of a range are blank. */
  blankLookUps(): Promise<number> {
    return this.page.evaluate(
      () =>
        sandbox.host.batches
          .flatMap(({ Actions }) => Actions)
          .filter(({ QueryInfo }) => QueryInfo?.Select?.join() === "valueTypes").length,
    );
  }

  /** Reloads the add-in's page and recalculates, keeping the workbook and the browser's storage. */
  async restartAddIn() {
    await this.page.evaluate(() => sandbox.restartAddIn());
    await this.settle();
  }
}
