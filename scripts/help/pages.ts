import { readFileSync } from "node:fs";
import path from "node:path";
import { Marked } from "marked";
import { PASTED_LINES } from "./pasted-lines";
import { anchorOf, referenceMarkdown } from "./reference";

const read = (name: string): string => readFileSync(path.join(__dirname, name), "utf8");

const markdown = new Marked({
  renderer: {
    heading({ depth, text, tokens }): string {
      // The second anchor is the formula's name as it is typed: help.html#MWU.TEST
      const name = depth === 3 ? `<a id="${text}"></a>` : "";
      return `${name}<h${depth} id="${anchorOf(text)}">${this.parser.parseInline(tokens)}</h${depth}>\n`;
    },
  },
});

function page(title: string, source: string): string {
  const body = markdown
    .parse(source, { async: false })
    .replace(/<thead>\s*<tr>(\s*<th><\/th>)+\s*<\/tr>\s*<\/thead>/g, "");
  return read("page.html")
    .replace("{title}", title)
    .replace("{body}", () => body);
}

/** The site's pages for people to read, by file name. */
export function helpPages(): [string, string][] {
  const home = read("home.md").replace(/\{(\w+)\}/g, (_, name: string) => PASTED_LINES[name]);
  const terms = read("terms.md").replace("{licence}", read("../../LICENSE"));
  return [
    ["index.html", page("Exact Ranks", home)],
    ["support.html", page("Exact Ranks: support", read("support.md"))],
    ["terms.html", page("Exact Ranks: terms of use", terms)],
    ["privacy.html", page("Exact Ranks: privacy", read("privacy.md"))],
    ["help.html", page("Exact Ranks: formula reference", referenceMarkdown())],
  ];
}
