import { existsSync, mkdirSync, readdirSync, statSync, writeFileSync } from "node:fs";
import path from "node:path";
import type { Site } from "./site";

const MARKER = ".exact-ranks";
const MARKER_TEXT = 'This folder was made by "exact-ranks site", which may write over its files.\n';

/** Reads the address of a site, in the form that `readSite` needs. */
export function parseSiteUrl(text: string): string {
  const url = URL.canParse(text) ? new URL(text) : undefined;
  const isLocal = url?.protocol === "http:" && ["localhost", "127.0.0.1"].includes(url.hostname);
  if (!url || (url.protocol !== "https:" && !isLocal)) {
    throw new Error(`The address must start with https://, as Excel requires, and "${text}" does not.`);
  }
  if (url.href !== url.origin + url.pathname || !/^[\w.:[\]-]+$/.test(url.host)) {
    throw new Error(
      `The address must be a host and a folder alone, with no user name, "?" or "#", and "${text}" is not.`,
    );
  }
  return url.href.replaceAll("&", "%26").replaceAll("'", "%27").replace(/\/*$/, "/");
}

function claim(folder: string): void {
  if (existsSync(folder)) {
    if (!statSync(folder).isDirectory()) throw new Error(`${folder} is a file. Name a new or empty folder.`);
    const names = readdirSync(folder);
    if (names.length > 0 && !names.includes(MARKER)) {
      throw new Error(
        `${folder} has files that exact-ranks did not write, so nothing was changed. Name a new or empty folder.`,
      );
    }
  }
  mkdirSync(folder, { recursive: true });
  writeFileSync(path.join(folder, MARKER), MARKER_TEXT);
}

/** Writes into a new or empty folder, or one that it wrote before. Older scripts stay: an open workbook may need them. */
export function writeSite(site: Site, folder: string): void {
  claim(folder);
  // Pages go last, so that a folder being served never names a script that is not there yet.
  const isPage = (name: string): number => Number(name.endsWith(".html"));
  for (const [name, content] of [...site].sort(([a], [b]) => isPage(a) - isPage(b))) {
    const file = path.join(folder, name);
    mkdirSync(path.dirname(file), { recursive: true });
    writeFileSync(file, content);
  }
}
