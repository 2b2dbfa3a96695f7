import { existsSync, mkdirSync, readdirSync, readFileSync, rmdirSync, rmSync, writeFileSync } from "node:fs";
import { homedir } from "node:os";
import path from "node:path";
import { downloadManifest } from "./download-manifest";
import { MAC_MANIFEST, NEXT_STEP, WINDOWS_MANIFEST } from "./places";
import { type Reg, register, registeredPath, REGISTRY_VALUE, runReg, unregister } from "./registry";

export interface Computer {
  platform: string;
  home: string;
  localAppData?: string;
  reg: Reg;
}

export const thisComputer = (): Computer => ({
  platform: process.platform,
  home: homedir(),
  localAppData: process.env.LOCALAPPDATA,
  reg: runReg,
});

function manifestPath({ platform, home, localAppData }: Computer): string {
  if (platform === "darwin") return path.join(home, MAC_MANIFEST);
  if (platform === "win32") return path.join(localAppData || path.join(home, "AppData", "Local"), ...WINDOWS_MANIFEST);
  throw new Error(
    "Desktop Excel needs Windows or macOS, so nothing was changed. In Excel on the web, choose Home > Add-ins > More Settings.",
  );
}

/** By its end alone, since `reg` prints a user's name in the console's code page. */
const isOurs = (registered: string): boolean => registered.replaceAll("\\", "/").endsWith(WINDOWS_MANIFEST.join("/"));

/** Installs the add-in of a site for this user, all or nothing. Gives a sentence for each change. */
export async function install(siteUrl: string, computer: Computer): Promise<string[]> {
  const file = manifestPath(computer);
  const { text, pageUrl } = await downloadManifest(siteUrl);
  const earlier = existsSync(file) ? readFileSync(file) : undefined;
  const madeFolder = mkdirSync(path.dirname(file), { recursive: true });
  writeFileSync(file, text);
  const changes = [
    ...(madeFolder ? [`Made the folder ${madeFolder}`] : []),
    `${earlier ? "Replaced" : "Wrote"} ${file}`,
  ];

  if (computer.platform === "win32") {
    const registered = registeredPath(computer.reg);
    try {
      register(computer.reg, file);
    } catch (error) {
      if (earlier) writeFileSync(file, earlier);
      else rmSync(madeFolder ?? file, { recursive: true });
      throw error;
    }
    const before = registered && !isOurs(registered) ? `. It was ${registered}` : "";
    changes.push(`Set ${REGISTRY_VALUE} to that path${before}`);
  }
  return [...changes, `Excel will load the add-in from ${pageUrl}`, NEXT_STEP];
}

/** Takes away what `install` put there, and nothing else. Gives a sentence for each change. */
export function uninstall(computer: Computer): string[] {
  const file = manifestPath(computer);
  const folder = path.dirname(file);
  const isWindows = computer.platform === "win32";
  const registered = isWindows ? registeredPath(computer.reg) : undefined;
  const changes: string[] = [];
  if (registered && isOurs(registered)) {
    unregister(computer.reg);
    changes.push(`Removed ${REGISTRY_VALUE}`);
  }
  if (existsSync(file)) {
    rmSync(file);
    changes.push(`Removed ${file}`);
  }
  if (isWindows && existsSync(folder) && readdirSync(folder).length === 0) {
    rmdirSync(folder);
    changes.push(`Removed the empty folder ${folder}`);
  }
  return [
    ...changes,
    ...(registered && !isOurs(registered) ? [`Left ${REGISTRY_VALUE}, which something else set to ${registered}`] : []),
    changes.length > 0
      ? "Restart Excel. If it still lists Exact Ranks, clear Office's cache."
      : "Nothing that exact-ranks installed was found, so nothing was changed.",
  ];
}
