/** PowerShell ends a string at a curly quote too, as in “Crohn’s”. */
const POWERSHELL_QUOTE = /['‘’‚‛]/g;

/** A text as one argument that runs nothing when pasted: into PowerShell on Windows, and a POSIX shell elsewhere. */
export function shellWord(text: string, platform: string = process.platform): string {
  // To PowerShell, a bare A,B is a list of two arguments.
  if (platform === "win32") return /^[\w+=]+$/.test(text) ? text : `'${text.replace(POWERSHELL_QUOTE, "$&$&")}'`;
  return /^(?!=)[\w+=.,:-]+$/.test(text) ? text : `'${text.replaceAll("'", `'\\''`)}'`;
}
