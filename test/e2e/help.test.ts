import path from "node:path";
import { DOMParser } from "@xmldom/xmldom";
import { catalog } from "../../src/formulas/catalog";
import { DEVELOPMENT_URL, readSite } from "../../src/server/site";

const site = readSite(path.join(__dirname, "..", "..", "dist"), DEVELOPMENT_URL);
const pageOf = (name) => new DOMParser().parseFromString(String(site.get(name)), "text/html");

test("each formula's helpUrl opens its own entry", () => {
  const help = pageOf("help.html");
  const opened = JSON.parse(site.get("functions.json")).functions.map(({ helpUrl }) => {
    const [page, anchor] = helpUrl.split("#");
    const heading = help.getElementById(anchor).nextSibling;
    return [page, heading.tagName, heading.textContent];
  });
  expect(opened).toEqual(catalog.map(({ name }) => [`${DEVELOPMENT_URL}help.html`, "h3", name]));
});

test("every link on the site's pages leads somewhere, and one to the privacy page", () => {
  const targets = ["index.html", "help.html", "privacy.html", "support.html", "terms.html"].flatMap((name) =>
    [...pageOf(name).getElementsByTagName("a")]
      .filter((link) => link.hasAttribute("href"))
      .map((link) => link.getAttribute("href").replace(/^#/, `${name}#`)),
  );
  const ids = (name) => [...pageOf(name).getElementsByTagName("*")].map((element) => element.getAttribute("id"));
  const anchors = ids("help.html").map((id) => `help.html#${id}`);
  const places = new Set([...site.keys(), ...anchors]);
  expect(targets).toEqual(expect.arrayContaining(["help.html", "help.html#mwutest", "privacy.html", "terms.html"]));
  expect(targets.filter((target) => !places.has(target))).toEqual([]);
});
