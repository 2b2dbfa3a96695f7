import { existsSync, readdirSync, readFileSync } from "node:fs";
import path from "node:path";

const SOURCE = path.join(__dirname, "..", "src");
/** Of values, of types, and on first use, where a comment may name the chunk. */
const IMPORT = /(?:from |import |import\(\s*(?:\/\*.*?\*\/\s*)?)"(\.[^"]*)"/g;

function importsOf(file) {
  return [...readFileSync(path.join(SOURCE, file), "utf8").matchAll(IMPORT)].flatMap(([, target]) => {
    const stem = path.join(path.dirname(file), target);
    const candidates = [`${stem}.ts`, `${stem}.tsx`, path.join(stem, "index.ts")];
    return candidates.find((candidate) => existsSync(path.join(SOURCE, candidate))) ?? [];
  });
}

/** One chain for each import that leads back to a file that is still being followed. */
function cyclesAmong(files, targetsOf) {
  const [seen, cycles] = [new Set(), []];
  function follow(file, chain) {
    if (chain.includes(file)) cycles.push([...chain.slice(chain.indexOf(file)), file].join(" → "));
    if (seen.has(file)) return;
    seen.add(file);
    for (const target of targetsOf(file)) follow(target, [...chain, file]);
  }
  for (const file of files) follow(file, []);
  return cycles;
}

test("no file of src/ comes back to itself through its imports, even of types", () => {
  const files = readdirSync(SOURCE, { recursive: true, encoding: "utf8" }).filter((file) => /\.tsx?$/.test(file));
  expect(files.flatMap(importsOf).length).toBeGreaterThan(files.length);
  expect(cyclesAmong(files, importsOf)).toEqual([]);
});

test("a cycle would be found", () => {
  const targets = { a: ["b", "d"], b: ["c", "d"], c: ["b"], d: [] };
  expect(cyclesAmong(["a"], (file) => targets[file])).toEqual(["b → c → b"]);
});
