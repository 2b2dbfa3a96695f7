import "fake-indexeddb/auto";
import { IDBFactory, IDBObjectStore } from "fake-indexeddb";
import { openDB } from "idb";
import { DistributionCache, noUsage } from "../../src/runtime/cache";
import { packArguments } from "../../src/runtime/packing";
import { DATABASE, ENTRIES, PersistentStore } from "../../src/runtime/persistent-store";
import { Service } from "../../src/runtime/service";
import { storageKey, toRecord } from "../../src/runtime/stored-record";

// Jest's own structuredClone makes objects of another realm, which a browser's never does.
function clone(value) {
  if (typeof value !== "object" || value === null) return value;
  return value.slice?.() ?? Object.fromEntries(Object.entries(value).map(([key, part]) => [key, clone(part)]));
}
globalThis.structuredClone = clone;

beforeEach(() => {
  globalThis.indexedDB = new IDBFactory();
  jest.restoreAllMocks();
});

const table = Float64Array.of(0.25, 0.5, 1);

async function recall(cache, key = "law", value = table) {
  const usage = noUsage();
  expect(await cache.remember(key, () => value, usage)).toEqual(value);
  return Object.keys(usage).find((source) => usage[source] === 1);
}

const reopened = () => new DistributionCache(1e6, new PersistentStore());
const run = async (service, name, ...args) =>
  service.run({ kind: "formula", name, packedArguments: await packArguments(args) }, Infinity);

test.each([table, -3.5, NaN])(
  "%p is computed once, then comes from memory, and after a restart from storage",
  async (value) => {
    const cache = reopened();
    expect([await recall(cache, "law", value), await recall(cache, "law", value)]).toEqual([
      "computations",
      "memoryHits",
    ]);
    await cache.store.write("flushed", 1);
    expect(await recall(reopened(), "law", value)).toBe("storageHits");
    await cache.clear();
    expect([await recall(cache, "flushed", 1), await recall(reopened(), "law", value)]).toEqual([
      "computations",
      "computations",
    ]);
  },
);

test("memory keeps within its bound by forgetting the least recently used", async () => {
  const cache = new DistributionCache(20_000);
  for (const key of ["a", "b", "a", "c"]) await recall(cache, key, new Float64Array(1000));
  await recall(cache, "larger than the whole", new Float64Array(3000));
  expect(cache.memoryBytes).toBeLessThanOrEqual(20_000);
  expect([await recall(cache, "a", new Float64Array(1000)), await recall(cache, "b")]).toEqual([
    "memoryHits",
    "computations",
  ]);
});

test.each([
  { bytes: 30_000, entries: 100 },
  { bytes: 1e9, entries: 3 },
])("storage keeps within %j by dropping the oldest", async (bounds) => {
  const store = new PersistentStore(bounds);
  for (let i = 0; i < 9; i++) await store.write(`law ${i}`, new Float64Array(1000));
  expect(await (await openDB(DATABASE)).getAllKeys(ENTRIES)).toEqual([6, 7, 8].map((i) => storageKey(`law ${i}`)));
});

test("filling a column computes one distribution, even with the calls all at once", async () => {
  const service = new Service(1e7);
  const replies = await Promise.all(Array.from({ length: 200 }, (_, u) => run(service, "MWU.PEXACT", u, 20, 30)));
  expect(replies.reduce((sum, { usage }) => sum + usage.computations, 0)).toBe(1);
});

test("no cell value is stored, and other data with the same ties share the entry", async () => {
  const service = new Service(1e7);
  await run(service, "MWU.TEST", [["Secret", 71717, 71717, 90909]], [[71717, 80808]]);
  expect((await run(service, "MWU.TEST", [[1, 1, 3]], [[1, 2]])).usage.computations).toBe(0);
  await service.storeSize();
  const records = await (await openDB(DATABASE)).getAll(ENTRIES);
  expect(records.map(({ key }) => key)).toEqual(["v1 U 3 2 ties 3,1,1"]);
  expect([...records[0].value].every((p) => p >= 0 && p <= 1 + 1e-15)).toBe(true);
});

test("a record in the released format is read as it stands", async () => {
  await new PersistentStore().size();
  await (
    await openDB(DATABASE)
  ).put(ENTRIES, { key: "v1 law", value: table, checksum: "a7785839bce23f46", age: [0, 230] });
  expect(await recall(reopened())).toBe("storageHits");
});

describe("the value is computed all the same", () => {
  test.each([
    ["a changed number", { ...toRecord("law", table), value: Float64Array.of(0.25, 0.4, 1) }],
    ["another law's record", { ...toRecord("other", Float64Array.of(1)), key: storageKey("law") }],
    ["another type", { ...toRecord("law", table), value: "0.25" }],
    ["an empty record", { key: storageKey("law") }],
    ["another format version", { ...toRecord("law", table), key: "v0 law" }],
  ])("when storage holds %s", async (_fault, record) => {
    await new PersistentStore().size();
    await (await openDB(DATABASE)).put(ENTRIES, record);
    expect(await recall(reopened())).toBe("computations");
  });

  test.each([
    ["is missing", async () => delete globalThis.indexedDB],
    ["never opens", async () => jest.spyOn(indexedDB, "open").mockImplementation(() => new IDBOpenDBRequest())],
    ["is of a later release", async () => (await openDB(DATABASE, 9)).close()],
    ["has lost its store", async () => (await openDB(DATABASE, 1)).close()],
  ])("when storage %s", async (_fault, spoil) => {
    await spoil();
    const cache = reopened();
    expect([await recall(cache), await recall(cache), await recall(cache, "next")]).toEqual([
      "computations",
      "memoryHits",
      "computations",
    ]);
  });

  test("when storage is full, which also gives back half of it", async () => {
    const store = new PersistentStore();
    for (const key of ["a", "b", "c", "d"]) await store.write(key, table);
    jest.spyOn(IDBObjectStore.prototype, "put").mockImplementation(() => {
      throw new DOMException("full", "QuotaExceededError");
    });
    await store.write("law", table);
    expect((await store.size()).entries).toBe(2);
    expect(await recall(new DistributionCache(1e6, store))).toBe("computations");
  });
});

test("an open workbook does not block a later release's upgrade", async () => {
  await new PersistentStore().write("law", table);
  expect((await openDB(DATABASE, 2)).version).toBe(2);
});
