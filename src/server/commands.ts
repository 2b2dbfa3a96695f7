import packageJson from "../../package.json";
import type * as AddInCommands from "./add-in-commands";
import { ANALYZE_HELP, analyzeCommand } from "./analyze-command";
import { DEFAULT_PORT } from "./site";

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

/** They need Node's network modules, which `analyze` should not wait for. */
const addInCommands = (): Promise<typeof AddInCommands> =>
  import(/* webpackChunkName: "add-in-commands" */ "./add-in-commands");

/** Runs the `exact-ranks` command on the add-in that was built into `distFolder`. */
export async function runCommand(args: string[], distFolder: string): Promise<void> {
  const [command, ...rest] = args;
  if (!command || args.includes("--help") || args.includes("-h")) console.log(HELP);
  else if (command === "--version") console.log(packageJson.version);
  else if (command === "analyze") await analyzeCommand(rest);
  else if (command === "install") await (await addInCommands()).installCommand(rest);
  else if (command === "uninstall") (await addInCommands()).uninstallCommand(rest);
  else if (command === "site") (await addInCommands()).siteCommand(rest, distFolder);
  else if (command === "serve") await (await addInCommands()).serveCommand(rest, distFolder);
  else throw new Error(`There is no command "${command}". See exact-ranks --help.`);
}
