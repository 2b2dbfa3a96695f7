import http from "node:http";
import https from "node:https";
import type { Certificate } from "./certificate";
import { listenOnLoopback } from "./listen";
import { respond } from "./respond";
import { readSite } from "./site";

function createServer(certificate: Certificate | undefined): http.Server {
  try {
    return certificate ? https.createServer(certificate) : http.createServer();
  } catch (error) {
    throw new Error(`The certificate and key must be a matching pair of PEM files (${(error as Error).message}).`);
  }
}

/** Serves the built add-in to this computer, over HTTPS where there is a certificate. Gives its address. */
export async function serve(distFolder: string, port: number, certificate?: Certificate): Promise<string> {
  const server = createServer(certificate);
  const url = `${certificate ? "https" : "http"}://localhost:${await listenOnLoopback(server, port)}/`;
  try {
    const site = readSite(distFolder, url);
    server.on("request", (request, response) => respond(request, response, (name) => site.get(name)));
  } catch (error) {
    server.close();
    throw error;
  }
  return url;
}

export function sideloadingSteps(url: string): string {
  const warning = url.startsWith("https")
    ? ""
    : "\nThis is plain HTTP, which Excel may refuse. Leave out --http to use it there.";
  return `Exact Ranks is served at ${url}${warning}

To put it into Excel:
  Windows, Mac  In another terminal, run: exact-ranks install ${url}
  Web           Save ${url}manifest.xml, and choose Home > Add-ins > More Settings > Upload My Add-in.

Formulas work while this runs. Press Ctrl+C to stop.`;
}
