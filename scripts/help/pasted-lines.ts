import { ADD_IN_ID, MAC_MANIFEST, REGISTRY_KEY, WINDOWS_MANIFEST } from "../../src/server/install/places";
import { DEVELOPMENT_URL } from "../../src/server/site";

// What `exact-ranks install` and `uninstall` do, for people without Node. No line runs anything that it downloads.

/** Without -L, curl would save a "moved" page as the manifest; without -g, it would take [ ] in an address for a range. */
const download = (program: string, file: string): string =>
  `${program} -fsSLg --create-dirs -o ${file} '${DEVELOPMENT_URL}manifest.xml'`;
const windowsFile = `$f = "$env:LOCALAPPDATA\\${WINDOWS_MANIFEST.join("\\")}"`;
const value = `'${REGISTRY_KEY}' /v ${ADD_IN_ID}`;
const macFile = `~/${MAC_MANIFEST}`;

export const PASTED_LINES: Record<string, string> = {
  windowsInstall: `${windowsFile}; ${download("curl.exe", "$f")}; if ($?) { reg add ${value} /t REG_SZ /d $f /f; if ($?) { "Wrote $f and told Excel of it." } }`,
  windowsUninstall: `${windowsFile}; reg delete ${value} /f; Remove-Item -LiteralPath $f; if ($?) { "Removed $f" }`,
  macInstall: `${download("curl", macFile)} && echo Wrote ${macFile}`,
  macUninstall: `rm ${macFile} && echo Removed ${macFile}`,
};
