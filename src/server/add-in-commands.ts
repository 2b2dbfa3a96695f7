import path from "node:path";
import { parseArgs } from "node:util";
import { developmentCertificate, readCertificate } from "./certificate";
import { setContact } from "./contact";
import { install, thisComputer, uninstall } from "./install";
import { parsePort } from "./listen";
import { serve, sideloadingSteps } from "./serve";
import { DEFAULT_PORT, readSite } from "./site";
import { parseSiteUrl, writeSite } from "./write-site";

export function siteCommand(args: string[], distFolder: string): void {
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

export async function installCommand(args: string[]): Promise<void> {
  const { positionals } = parseArgs({ args, allowPositionals: true });
  if (positionals.length !== 1)
    throw new Error("install needs the address of the site, as in: exact-ranks install https://example.org/ranks");
  const url = parseSiteUrl(positionals[0].replace(/\/(manifest\.xml|index\.html)$/, ""));
  console.log((await install(url, thisComputer())).join("\n"));
}

export function uninstallCommand(args: string[]): void {
  if (args.length > 0) throw new Error("uninstall takes no address or option.");
  console.log(uninstall(thisComputer()).join("\n"));
}

export async function serveCommand(args: string[], distFolder: string): Promise<void> {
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
