import axe from "axe-core";
import { columnLetters } from "../../../src/data/cells/columns";
import type { CellValue, Sandbox } from "./sandbox";

/** The sandbox page's own handle: see test/sandbox/page/start.js. */
declare const sandbox: any; // eslint-disable-line @typescript-eslint/no-explicit-any

/** The task pane as its user meets it: by roles and visible names. */
export class Pane {
  private sheets = 0;

  constructor(readonly sandbox: Sandbox) {}

  /** The tab that is showing. */
  get panel() {
    return this.sandbox.pane.getByRole("tabpanel");
  }

  button(name: string | RegExp) {
    return this.panel.getByRole("button", { name, exact: true });
  }

  field(label: string) {
    return this.panel.getByLabel(label, { exact: true });
  }

  openTab(name: string) {
    return this.sandbox.pane.getByRole("tab", { name, exact: true }).click();
  }

  goTo(step: "Data" | "Question" | "Assumptions" | "Result") {
    return this.button(new RegExp(`^\\d ${step}$`)).click();
  }

  pick(label: string, option: string) {
    return this.field(label).selectOption({ label: option });
  }

  choose(radio: string | RegExp) {
    return this.panel.getByRole("radio", { name: radio }).check();
  }

  /** Answers the card's "Are they the same subjects?" with a plain no. */
  sayIndependent() {
    return this.choose("No: different subjects in each group");
  }

  /** Says what becomes of a variable, whose list is labelled with its name and then its levels. */
  use(variable: string, option: string) {
    return this.panel.getByRole("combobox", { name: new RegExp(`^${variable}: `) }).selectOption({ label: option });
  }

  /** The lines of the Data step that give each group's size and range. */
  async groups() {
    return (await this.panel.getByRole("list", { name: "Groups", exact: true }).innerText()).split("\n");
  }

  /** The label or the text of whatever has the focus. */
  focused() {
    return this.sandbox.pane.evaluate(() => {
      const element = document.activeElement as HTMLInputElement;
      return (element.labels?.[0] ?? element).innerText;
    });
  }

  /** Presses Tab until the focus is on something whose text starts so, and then presses `keys`. */
  async tabTo(text: string | RegExp, ...keys: string[]) {
    const { keyboard } = this.sandbox.page;
    for (let presses = 0; (await this.focused()).search(text) !== 0; presses++) {
      if (presses > 30) throw new Error(`The Tab key never reaches "${text}".`);
      await keyboard.press("Tab");
    }
    for (const key of keys) await keyboard.press(key);
  }

  /** Waits for text to show, and gives the whole of its element's. */
  sees(text: string | RegExp) {
    return this.panel.getByText(text).filter({ visible: true }).first().innerText();
  }

  /** Selects one range or, as with Ctrl held, several. */
  select(...addresses: string[]) {
    return this.sandbox.page.evaluate((all) => sandbox.selectAll(all), addresses);
  }

  /** Puts rows on a new sheet, selects them, and waits for the Data step to name them. */
  async useData(rows: (CellValue | null)[][], sheet = `Data${++this.sheets}`) {
    await this.goTo("Data");
    await this.sandbox.addSheet(sheet);
    await this.sandbox.write("A1", rows);
    const range = `A1:${columnLetters(rows[0].length - 1)}${rows.length}`;
    await this.select(range);
    await this.sees(`Selected: ${/^\w+$/.test(sheet) ? sheet : `'${sheet.replaceAll("'", "''")}'`}!${range}`);
  }

  /** Takes the example workbook's two cities to their result. */
  async showCitiesResult() {
    await this.goTo("Data");
    await this.select("Cities!A1:B10");
    await this.sees("Selected: Cities!A1:B10");
    await this.sayIndependent();
    await this.sees("Des Moines: 9 subjects");
    await this.goTo("Result");
    await this.conclusion();
  }

  conclusion() {
    return this.panel.getByRole("region", { name: "Conclusion" }).getByRole("status").innerText();
  }

  /** One assumption: its title, verdict and advice. */
  check(title: string) {
    return this.panel.getByRole("listitem", { name: title }).innerText();
  }

  /** Clicks Insert or Export, and gives the name of the new sheet, which is then the active one. */
  async write(verb: "Insert" | "Export", as?: "Live formulas" | "Values") {
    const before = await this.sandbox.sheetNames();
    if (as) await this.pick("To a new sheet, as", as);
    await this.button(verb).click();
    await this.sandbox.page.waitForFunction((count) => sandbox.workbook.getSheets().length > count, before.length);
    const name = (await this.sandbox.sheetNames()).find((own) => !before.includes(own))!;
    await this.sees(`Written to the new sheet “${name}”`);
    return name;
  }

  /** The active sheet's first two columns, by label. */
  async labelledCells(property = "Values"): Promise<Record<string, CellValue>> {
    const [labels, cells] = [await this.sandbox.read("A1:A90"), await this.sandbox.read("B1:B90", property)];
    return Object.fromEntries(labels.map(([label], i) => [label, cells[i][0]]));
  }

  /** The alternative text of each picture on the active sheet. */
  pictures(): Promise<string[]> {
    return this.sandbox.page.evaluate(() =>
      sandbox.model.Worksheets.GetActiveWorksheet()
        .Shapes._items()
        .map(({ AltTextDescription }) => AltTextDescription),
    );
  }

  /** See test/sandbox/model/conditions.js. */
  setConditions(conditions: Record<string, unknown>) {
    return this.sandbox.page.evaluate((given) => void Object.assign(sandbox.model._conditions, given), conditions);
  }

  /** axe's serious and critical findings, and anything that sticks out sideways. */
  async flaws(): Promise<string[]> {
    const frame = this.sandbox.pane;
    if (!(await frame.evaluate("'axe' in window"))) await frame.evaluate(axe.source);
    return frame.evaluate(async () => {
      await Promise.allSettled(
        document.getAnimations().flatMap((a) => (a instanceof CSSTransition ? [a.finished] : [])),
      );
      const options = { resultTypes: ["violations" as const], preload: false };
      const { violations } = await (window as unknown as { axe: typeof axe }).axe.run(document, options);
      const tooWide = [...document.querySelectorAll("[role=tablist], nav ol, [role=tabpanel] > *")].filter(
        (element) => element.scrollWidth > element.clientWidth + 1,
      );
      return [
        ...violations
          .filter(({ impact }) => impact === "serious" || impact === "critical")
          .flatMap(({ id, nodes }) => nodes.map(({ html, failureSummary }) => `${id}: ${html} ${failureSummary}`)),
        ...tooWide.map((element) => `too wide: ${element.textContent?.slice(0, 60)}`),
      ];
    });
  }
}
