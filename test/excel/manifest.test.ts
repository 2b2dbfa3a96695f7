import { readFileSync } from "node:fs";
import path from "node:path";
import { DOMParser, onWarningStopParsing } from "@xmldom/xmldom";
import { version } from "../../package.json";
import { ADD_IN_ID } from "../../src/server/install/places";
import { DEVELOPMENT_URL } from "../../src/server/site";

const read = (name) => readFileSync(path.join(__dirname, "..", "..", name));
const manifest = new DOMParser({ onError: onWarningStopParsing }).parseFromString(
  String(read("manifest.xml")),
  "text/xml",
);

const all = (tag, within = manifest) => [...within.getElementsByTagName(tag)];
const valueOf = (element) => element.getAttribute("DefaultValue");
const resources = new Map(
  all("*", all("Resources")[0])
    .filter(valueOf)
    .map((item) => [item.getAttribute("id"), valueOf(item)]),
);

test("every resource that is named exists, and every one that exists is named", () => {
  const named = all("*")
    .map((element) => element.getAttribute("resid"))
    .filter(Boolean);
  expect(new Set(named)).toEqual(new Set(resources.keys()));
});

test("ids and strings are within Office's limits", () => {
  const longest = (texts) => Math.max(...texts.map((text) => text.length));
  expect(longest([...resources.keys()])).toBeLessThanOrEqual(32);
  expect(longest(all("bt:String", all("bt:ShortStrings")[0]).map(valueOf))).toBeLessThanOrEqual(125);
  expect(longest([...all("bt:String"), all("Description")[0]].map(valueOf))).toBeLessThanOrEqual(250);
});

test("formulas, commands and pane share one long-lived runtime", () => {
  const pageOf = (tag) => all("SourceLocation", all(tag)[0])[0];
  const users = [all("Runtime")[0], all("FunctionFile")[0], pageOf("Page"), pageOf("Action")];
  expect(users.map((element) => element.getAttribute("resid"))).toEqual(Array(4).fill("Taskpane.Url"));
  expect(all("Runtime")[0].getAttribute("lifetime")).toBe("long");
  expect(all("Set").map((set) => set.getAttribute("Name"))).toContain("SharedRuntime");
});

test("has none of the elements that would rename formulas or split the runtime", () => {
  expect(["Namespace", "EquivalentAddins", "TaskpaneId"].flatMap((tag) => all(tag))).toEqual([]);
});

test("every address is one that `exact-ranks site` rewrites", () => {
  const urls = all("*")
    .map(valueOf)
    .filter((value) => value?.includes("://"));
  expect(new Set(urls.map((url) => url.slice(0, DEVELOPMENT_URL.length)))).toEqual(new Set([DEVELOPMENT_URL]));
});

test("each icon is a PNG of the size that Office expects", () => {
  const icons = [
    [32, valueOf(all("IconUrl")[0])],
    [64, valueOf(all("HighResolutionIconUrl")[0])],
    ...all("bt:Image", all("Hosts")[1]).map((image) => [
      Number(image.getAttribute("size")),
      resources.get(image.getAttribute("resid")),
    ]),
  ];
  for (const [size, url] of icons) {
    const png = read(url.replace(DEVELOPMENT_URL, ""));
    expect([png.toString("latin1", 1, 4), png.readUInt32BE(16), png.readUInt32BE(20)]).toEqual(["PNG", size, size]);
  }
});

test("its version follows the package's, so that Office sees an update", () => {
  const [major, minor, patch] = version.split(".").map(Number);
  expect(all("Version")[0].textContent).toBe(`${major + 1}.${minor}.${patch}.0`);
});

test("the installer knows its id", () => expect(all("Id")[0].textContent).toBe(ADD_IN_ID));

test("the listing's logo and summary are within the Marketplace's limits", () => {
  const logo = read("assets/logo-300.png");
  expect([logo.readUInt32BE(16), logo.readUInt32BE(20)]).toEqual([300, 300]);
  expect(/^\| Summary \| (.+) \|$/m.exec(String(read("docs/marketplace.md")))[1].length).toBeLessThanOrEqual(100);
});
