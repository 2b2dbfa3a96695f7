import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { analyzeCommand } from "../../src/server/analyze-command";
import { shellWord } from "../../src/server/shell-word";

const folder = mkdtempSync(path.join(tmpdir(), "exact-ranks-"));
afterAll(() => rmSync(folder, { recursive: true }));

async function analyze(lines, ...flags) {
  const file = path.join(folder, "data.tsv");
  writeFileSync(file, lines.join("\n"));
  const log = jest.spyOn(console, "log").mockImplementation(() => {});
  try {
    await analyzeCommand([file, ...flags]);
    return { text: log.mock.calls.join("\n"), status: process.exitCode ?? 0 };
  } finally {
    log.mockRestore();
    process.exitCode = undefined;
  }
}

const WEIGHTS = ["WT\tKO", "2.3\t7.1", "1.4\t9.6", "3.9\t6.2", "2.8\t8.4"];
const INDEPENDENT = ["--values", "A,B", "--compare", "columns", "--subject", "none"];
const withShell = process.platform === "win32" ? test.skip : test;
const pasted = (flags) =>
  execFileSync("sh", ["-c", `printf '%s\\n' ${flags}`], { cwd: folder, encoding: "utf8" })
    .trimEnd()
    .split("\n");

test("prints the result, in words or as JSON", async () => {
  // Of the 70 ways to split eight values, two keep the groups wholly apart.
  expect(await analyze(WEIGHTS, ...INDEPENDENT)).toEqual({
    text: expect.stringMatching(/Mann–Whitney.*, p = 0\.02\d+ \(n = 4, 4\)/),
    status: 0,
  });
  const { results } = JSON.parse((await analyze(WEIGHTS, ...INDEPENDENT, "--json")).text);
  expect(results[0].p / (2 / 70)).toBeCloseTo(1, 12);
});

withShell.each(["lost, no tube", "Bob's $(echo x); tube", "-spilt"])(
  "the flag that it prints for the cell “%s” answers its question",
  async (cell) => {
    const lines = [...WEIGHTS.slice(0, 3), `${cell}\t7.7`, ...WEIGHTS.slice(3)];
    const asked = await analyze(lines, ...INDEPENDENT);
    expect(asked.status).toBe(2);
    const [, flags] = /^ {2}(--missing.*?) {3}/m.exec(asked.text);
    expect(await analyze(lines, ...INDEPENDENT, ...pasted(flags))).toEqual({
      text: expect.stringContaining("(n = 4, 5)"),
      status: 0,
    });
  },
);

// PowerShell takes a doubled quote for one. It is not run here.
test.each([
  ["Tissue=each", "Tissue=each"],
  ["C,D", "'C,D'"],
  ["Bob's; $x", "'Bob''s; $x'"],
  ["Crohn’s", "'Crohn’’s'"],
])("for PowerShell, %s is written %s", (text, word) => expect(shellWord(text, "win32")).toBe(word));
