import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";

/** The files of the add-in's web site, by their path below its address, such as `assets/icon-32.png`. */
export type Site = Map<string, Buffer>;

/** The address that manifest.xml, the built metadata and the home page are written for. */
export const DEVELOPMENT_URL = "https://localhost:3000/";
export const DEFAULT_PORT = new URL(DEVELOPMENT_URL).port;

/** The part of dist/ that runs in Node and is no part of the site. */
const NODE_FOLDER = "node";
const FILES_WITH_ADDRESSES = ["manifest.xml", "functions.json", "index.html"];

/** Every file below a folder. */
export function readFolder(folder: string): Site {
  const files = readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => path.join(entry.parentPath, entry.name));
  return new Map(files.map((file) => [path.relative(folder, file).replaceAll(path.sep, "/"), readFileSync(file)]));
}

/** The built add-in, as it must be to work at `url`, which ends in a slash and needs no escaping in XML, JSON or single quotes. */
export function readSite(distFolder: string, url: string): Site {
  const site = new Map([...readFolder(distFolder)].filter(([name]) => !name.startsWith(`${NODE_FOLDER}/`)));
  for (const name of FILES_WITH_ADDRESSES) {
    const text = site.get(name)?.toString();
    if (!text) throw new Error(`${name} is missing from ${distFolder}. Run "npm run build".`);
    site.set(name, Buffer.from(text.replaceAll(DEVELOPMENT_URL, () => url)));
  }
  return site;
}
