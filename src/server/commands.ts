import path from "node:path";
import { parseArgs } from "node:util";
import packageJson from "../../package.json";
import { ANALYZE_HELP, analyzeCommand } from "./analyze-command";
import { developmentCertificate, readCertificate } from "./certificate";
import { setContact } from "./contact";
import { install, thisComputer, uninstall } from "./install";
import { parsePort } from "./listen";
import { serve, sideloadingSteps } from "./serve";
import { DEVELOPMENT_URL, readSite } from "./site";
import { parseSiteUrl, writeSite } from "./write-site";

const DEFAULT_PORT = new URL(DEVELOPMENT_URL).port;

const HELP = `Exact Ranks: exact rank tests for Excel.

Usage:
${ANALYZE_HELP}

  exact-ranks install URL
      Install the add-in of the site at URL into Excel, for this user, on Windows or a Mac.

  exact-ranks uninstall
      Take that away again. Both say what they changed.

  exact-ranks site DIR --url URL [--contact EMAIL_OR_URL]
      Write the add-in, its help pages and a manifest.xml into DIR, for a static host at URL.
      The contact goes on its support page.

  exact-ranks serve [--port N] [--http | --cert FILE --key FILE]
      Serve the same to this computer alone, on port ${DEFAULT_PORT} unless told otherwise.
      Excel needs HTTPS. Without --cert, Microsoft's office-addin-dev-certs makes a certificate
      for localhost and asks your system to trust it. --http needs no certificate.

  exact-ranks --help | --version`;

function siteCommand(args: string[], distFolder: string): void {
  const { values, positionals } = parseArgs({
    args,
    options: { url: { type: "string" }, contact: { type: "string" } },
    allowPositionals: true,
  });
  if (positionals.length !== 1 || !positionals[0] || !values.url) {
    throw new Error(
      "site needs one folder and its address, as in: exact-ranks site public --url https://example.org/ranks",
    );
  }
  const url = parseSiteUrl(values.url);
  const folder = path.resolve(positionals[0]);
  const site = readSite(distFolder, url);
  if (values.contact) setContact(site, values.contact);
  writeSite(site, folder);
  console.log(`Wrote the add-in to ${folder}\nPublish that folder at ${url}\nThen run: exact-ranks install ${url}`);
  if (!values.contact) console.log("The support page names no contact. Give one with --contact.");
}

async function installCommand(args: string[]): Promise<void> {
  const { positionals } = parseArgs({ args, allowPositionals: true });
  if (positionals.length !== 1)
    throw new Error("install needs the address of the site, as in: exact-ranks install https://example.org/ranks");
  const url = parseSiteUrl(positionals[0].replace(/\/(manifest\.xml|index\.html)$/, ""));
  console.log((await install(url, thisComputer())).join("\n"));
}

function uninstallCommand(args: string[]): void {
  if (args.length > 0) throw new Error("uninstall takes no address or option.");
  console.log(uninstall(thisComputer()).join("\n"));
}

async function serveCommand(args: string[], distFolder: string): Promise<void> {
  const { port, http, cert, key } = parseArgs({
    args,
    options: {
      port: { type: "string", default: DEFAULT_PORT },
      http: { type: "boolean" },
      cert: { type: "string" },
      key: { type: "string" },
    },
  }).values;
  const portNumber = parsePort(port);
  if (!cert !== !key || (cert && http)) throw new Error("Give --cert and --key together, and neither with --http.");

  const certificate = http ? undefined : cert && key ? readCertificate(cert, key) : developmentCertificate();
  console.log(sideloadingSteps(await serve(distFolder, portNumber, certificate)));
}

/** Runs the `exact-ranks` command on the add-in that was built into `distFolder`. */
export async function runCommand(args: string[], distFolder: string): Promise<void> {
  const [command, ...rest] = args;
  if (!command || args.includes("--help") || args.includes("-h")) console.log(HELP);
  else if (command === "--version") console.log(packageJson.version);
  else if (command === "analyze") await analyzeCommand(rest);
  else if (command === "install") await installCommand(rest);
  else if (command === "uninstall") uninstallCommand(rest);
  else if (command === "site") siteCommand(rest, distFolder);
  else if (command === "serve") await serveCommand(rest, distFolder);
  else throw new Error(`There is no command "${command}". See exact-ranks --help.`);
}
