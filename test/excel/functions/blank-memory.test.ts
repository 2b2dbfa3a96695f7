import { BlankMemory } from "../../../src/excel/functions/blank-memory";

const runs = (version, platform = "PC") => (globalThis.Office = { context: { diagnostics: { platform, version } } });
const BUILD = "16.0.18025.20104";

beforeEach(() => {
  const items = new Map();
  globalThis.localStorage = { getItem: (key) => items.get(key) ?? null, setItem: (key, item) => items.set(key, item) };
  runs(BUILD);
  new BlankMemory().set("required range", null);
  new BlankMemory().set("optional range", 0);
});
afterEach(() => jest.useRealTimers());

const recalled = () => ["required range", "optional range", "single cell"].map((kind) => new BlankMemory().get(kind));
const NOTHING = [undefined, undefined, undefined];

test("another workbook in the same build knows what was learnt, kind by kind", () => {
  expect(recalled()).toEqual([null, 0, undefined]);
});

test.each([["16.0.18129.20116"], [BUILD, "Mac"]])("build %s on %s must learn for itself", (...build) => {
  runs(...build);
  expect(recalled()).toEqual(NOTHING);
});

test.each(["0.0.0.0", undefined])("nothing is carried over where the version is %s", (version) => {
  runs(version);
  new BlankMemory().set("required range", null);
  expect(recalled()).toEqual(NOTHING);
});

test("a lesson lapses after 30 days", () => {
  jest.useFakeTimers({ now: Date.now() + 31 * 86_400_000 });
  expect(recalled()).toEqual(NOTHING);
});

test("with storage blocked or damaged, the page still remembers", () => {
  globalThis.localStorage = { getItem: () => "{broken" };
  const memory = new BlankMemory();
  expect(memory.get("required range")).toBeUndefined();
  memory.set("required range", null);
  expect(memory.get("required range")).toBeNull();
});
