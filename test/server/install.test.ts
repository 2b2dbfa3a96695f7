// Against stand-ins: a temporary home folder, a registry in a Map, and a server on loopback.
import { execFile } from "node:child_process";
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { tmpdir } from "node:os";
import path from "node:path";
import { promisify } from "node:util";
import { PASTED_LINES } from "../../scripts/help/pasted-lines";
import { install, uninstall } from "../../src/server/install";
import { listenOnLoopback } from "../../src/server/listen";
import { DEVELOPMENT_URL, readFolder } from "../../src/server/site";

const MANIFEST = readFileSync(path.join(__dirname, "..", "..", "manifest.xml"), "utf8");
const ID = /<Id>(.*)<\/Id>/.exec(MANIFEST)[1];
const KEY = String.raw`HKCU\Software\Microsoft\Office\16.0\Wef\Developer`;
const WEF = "Library/Containers/com.microsoft.Excel/Data/Documents/wef";

const server = createServer(({ url }, response) => {
  const body = {
    "/ranks/manifest.xml": MANIFEST,
    "/other/manifest.xml": MANIFEST.replace(ID, "another-add-in"),
    "/cut/manifest.xml": MANIFEST.slice(0, 2000),
    "/sign-in/manifest.xml": "<html>Sign in</html>",
  }[url];
  if (url === "/old/manifest.xml") response.writeHead(301, { Location: "/ranks/manifest.xml" }).end();
  else response.writeHead(body ? 200 : 404).end(body);
});
let host;
let home;
let registry;

beforeAll(async () => (host = `http://127.0.0.1:${await listenOnLoopback(server, 0)}/`));
afterAll(() => server.close());
beforeEach(() => {
  home = mkdtempSync(path.join(tmpdir(), "exact-ranks Zoë "));
  registry = new Map([[`${KEY}/another-add-in`, "C:\\other.xml"]]);
});
afterEach(() => rmSync(home, { recursive: true }));

function reg([verb, key, , name, ...rest]) {
  const at = `${key}/${name}`;
  if (verb === "add") registry.set(at, rest[rest.indexOf("/d") + 1]);
  else if (!registry.has(at)) return { status: 1, output: "ERROR: not found" };
  if (verb === "delete") registry.delete(at);
  return { status: 0, output: `\r\n${key}\r\n    ${name}    REG_SZ    ${registry.get(at)}\r\n\r\n` };
}
const windows = (runReg = reg) => ({ platform: "win32", home, localAppData: home, reg: runReg });
const mac = () => ({ platform: "darwin", home });
const files = () => Object.fromEntries([...readFolder(home)].map(([name, content]) => [name, String(content)]));

test("on Windows it writes one file and one value, says so, and takes both away again", async () => {
  const before = new Map(registry);
  const file = path.join(home, "ExactRanks", "manifest.xml");
  expect(await install(`${host}ranks/`, windows())).toEqual([
    expect.stringMatching(/^Made the folder .*ExactRanks$/),
    `Wrote ${file}`,
    `Set the registry value ${ID} under ${KEY} to that path`,
    "Excel will load the add-in from https://localhost:3000/taskpane.html",
    "Restart Excel, open a workbook, and choose Home > Add-ins > Exact Ranks.",
  ]);
  expect(files()).toEqual({ "ExactRanks/manifest.xml": MANIFEST });
  expect(registry).toEqual(new Map([...before, [`${KEY}/${ID}`, file]]));
  expect((await install(`${host}ranks/`, windows()))[0]).toBe(`Replaced ${file}`);

  expect(uninstall(windows()).slice(0, 2)).toEqual([
    `Removed the registry value ${ID} under ${KEY}`,
    `Removed ${file}`,
  ]);
  expect([readdirSync(home), registry]).toEqual([[], before]);
  expect(uninstall(windows())).toEqual(["Nothing that exact-ranks installed was found, so nothing was changed."]);
});

test("a value that another tool set is left by uninstall, and named when install replaces it", async () => {
  registry.set(`${KEY}/${ID}`, "C:\\clone\\manifest.xml");
  expect(uninstall(windows())[0]).toMatch(/^Left the registry value .* set to C:\\clone\\manifest\.xml$/);
  expect((await install(`${host}ranks/`, windows()))[2]).toMatch(/It was C:\\clone\\manifest\.xml$/);
});

test("where the registry is locked, no file is left or changed", async () => {
  const locked = windows(() => ({ status: 1, output: "ERROR: Access is denied.\r\n" }));
  await expect(install(`${host}ranks/`, locked)).rejects.toThrow("(ERROR: Access is denied.), so all is as it was");
  expect(readdirSync(home)).toEqual([]);

  mkdirSync(path.join(home, "ExactRanks"));
  writeFileSync(path.join(home, "ExactRanks", "manifest.xml"), "earlier");
  await expect(install(`${host}ranks/`, locked)).rejects.toThrow("Access is denied");
  expect(files()).toEqual({ "ExactRanks/manifest.xml": "earlier" });
});

test("on a Mac it writes one file, and leaves other add-ins alone", async () => {
  mkdirSync(path.join(home, WEF), { recursive: true });
  writeFileSync(path.join(home, WEF, "manifest.xml"), "another add-in");
  const before = files();
  await install(`${host}ranks/`, mac());
  expect(files()).toEqual({ ...before, [`${WEF}/exact-ranks.xml`]: MANIFEST });
  uninstall(mac());
  expect(files()).toEqual(before);
});

test.each([
  ["missing", "the server answered 404"],
  ["old", /it has moved to http:.*\/ranks\/manifest\.xml/],
  ["other", "is not the manifest of Exact Ranks"],
  ["cut", "is not the manifest of Exact Ranks"],
  ["sign-in", "is not the manifest of Exact Ranks"],
])("the site /%s/ is refused, and nothing changes", async (site, cause) => {
  await expect(install(`${host}${site}/`, windows())).rejects.toThrow(cause);
  expect([readdirSync(home), registry.size]).toEqual([[], 1]);
});

test("Linux is told that it has no desktop Excel", async () => {
  await expect(install(`${host}ranks/`, { platform: "linux", home })).rejects.toThrow("needs Windows or macOS");
});

(process.platform === "win32" ? test.skip : test)("the lines to paste on a Mac do as the commands do", async () => {
  const paste = (line, site) =>
    promisify(execFile)("sh", ["-c", line.replace(DEVELOPMENT_URL, `${host}${site}/`)], {
      env: { HOME: home, PATH: process.env.PATH },
    });
  await expect(paste(PASTED_LINES.macInstall, "missing")).rejects.toThrow("404");
  expect(files()).toEqual({});
  expect((await paste(PASTED_LINES.macInstall, "ranks")).stdout).toBe(`Wrote ${home}/${WEF}/exact-ranks.xml\n`);
  expect(files()).toEqual({ [`${WEF}/exact-ranks.xml`]: MANIFEST });
  await paste(PASTED_LINES.macInstall, "old");
  expect(files()).toEqual({ [`${WEF}/exact-ranks.xml`]: MANIFEST });
  await paste(PASTED_LINES.macUninstall);
  expect(files()).toEqual({});
});
