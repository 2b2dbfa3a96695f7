import { randomUUID } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import path from "node:path";
import { listenOnLoopback } from "../../src/server/listen";
import { respond } from "../../src/server/respond";
import { readFolder, readSite, type Site } from "../../src/server/site";

const root = path.join(__dirname, "..", "..");
const OFFICE_FOLDER = path.join(root, "node_modules", "@microsoft", "office-js", "dist");
export const BUNDLE_FOLDER = path.join(root, ".cache", "sandbox");

const OFFICE_TAG = /<script src="https:\/\/appsforoffice\.microsoft\.com\/[^"]*office\.js">/;
const LOCAL_OFFICE_TAGS = '<script src="/bridge.js"></script><script src="/office/office.js">';

export interface SandboxServer {
  url: string;
  /** Serves a site under a path such as `tools/ranks/`. Its pages get the local Office.js; nothing else changes. */
  mount(prefix: string, site: Site): void;
  /** Gives the address at which the sandbox opens on a user's file. Any web page may ask this server, so it has a secret. */
  offer(name: string, content: Uint8Array): string;
  close(): void;
}

/** Serves the sandbox at the root, the built add-in under /addin/, and the installed Office.js under /office/. */
export async function startSandbox({ port = 0 } = {}): Promise<SandboxServer> {
  const files = readFolder(BUNDLE_FOLDER);
  files.set("undrawn.html", Buffer.from(String(files.get("index.html")).replaceAll('"main.', '"undrawn.')));
  const officeFiles = new Map(
    readdirSync(OFFICE_FOLDER, { recursive: true, encoding: "utf8" })
      .filter((name) => name.endsWith(".js"))
      .map((name) => [`office/${name.replaceAll(path.sep, "/")}`, path.join(OFFICE_FOLDER, name)]),
  );
  const find = (name: string) => (officeFiles.has(name) ? readFileSync(officeFiles.get(name)!) : files.get(name));

  function mount(prefix: string, site: Site) {
    for (const [name, content] of site) {
      const isPage = name.endsWith(".html");
      files.set(prefix + name, isPage ? Buffer.from(String(content).replace(OFFICE_TAG, LOCAL_OFFICE_TAGS)) : content);
    }
  }

  function offer(name: string, content: Uint8Array) {
    const key = randomUUID();
    files.set(`opened/${key}`, Buffer.from(content));
    return `${url}?${new URLSearchParams({ file: name, key })}`;
  }

  const server = createServer((request, response) => respond(request, response, find));
  const url = `http://127.0.0.1:${await listenOnLoopback(server, port)}/`;
  mount("addin/", readSite(path.join(root, "dist"), `${url}addin/`));
  return { url, mount, offer, close: () => server.close().closeAllConnections() };
}
