import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { parseSiteUrl, writeSite } from "../../src/server/write-site";

describe("the site's address", () => {
  test.each([
    ["https://example.org", "https://example.org/"],
    ["https://Example.org:8443/tools/ranks//", "https://example.org:8443/tools/ranks/"],
    ['https://example.org/R&D "stats"', "https://example.org/R%26D%20%22stats%22/"],
    ["https://example.org/it's", "https://example.org/it%27s/"],
    ["http://localhost:8080/a", "http://localhost:8080/a/"],
  ])("%s becomes %s", (given, url) => expect(parseSiteUrl(given)).toBe(url));

  test.each([
    ["example.org/ranks", "https://"],
    ["http://example.org", "https://"],
    ["https://example.org/?v=1", "folder alone"],
    ["https://example.org/#", "folder alone"],
    ["https://user@example.org/", "folder alone"],
  ])("%s is refused", (given, cause) => expect(() => parseSiteUrl(given)).toThrow(cause));
});

describe("writing the site", () => {
  const version = (n) =>
    new Map([
      ["taskpane.html", Buffer.from(`page ${n}`)],
      [`scripts/${n}.js`, Buffer.from("")],
    ]);
  let folder;
  beforeEach(() => {
    folder = mkdtempSync(path.join(tmpdir(), "exact-ranks-"));
  });
  afterEach(() => rmSync(folder, { recursive: true }));

  test("updates its own folder, and keeps older scripts and files added since", () => {
    writeSite(version(1), folder);
    writeFileSync(path.join(folder, "CNAME"), "mine");
    writeSite(version(2), folder);
    expect(readFileSync(path.join(folder, "taskpane.html"), "utf8")).toBe("page 2");
    expect(readFileSync(path.join(folder, "CNAME"), "utf8")).toBe("mine");
    expect(readdirSync(path.join(folder, "scripts")).sort()).toEqual(["1.js", "2.js"]);
  });

  test("changes nothing in a folder that it did not make, nor a file", () => {
    const file = path.join(folder, "taskpane.html");
    writeFileSync(file, "mine");
    expect(() => writeSite(version(1), folder)).toThrow("did not write");
    expect(() => writeSite(version(1), file)).toThrow("is a file");
    expect(readdirSync(folder)).toEqual(["taskpane.html"]);
    expect(readFileSync(file, "utf8")).toBe("mine");
  });
});
