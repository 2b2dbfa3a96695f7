// Where an add-in is installed for one user. The command and the lines on the site's home page both go by these.

/** As in manifest.xml. */
export const ADD_IN_ID = "0a892435-4f8c-4694-a360-7823f61510fd";

/** A string here, named by the add-in's id, gives Excel on Windows the path of its manifest. */
export const REGISTRY_KEY = "HKCU\\Software\\Microsoft\\Office\\16.0\\Wef\\Developer";
/** Below %LOCALAPPDATA%. */
export const WINDOWS_MANIFEST = ["ExactRanks", "manifest.xml"];
/** Below the home folder. Excel on a Mac loads every manifest in that folder. */
export const MAC_MANIFEST = "Library/Containers/com.microsoft.Excel/Data/Documents/wef/exact-ranks.xml";

export const NEXT_STEP = "Restart Excel, open a workbook, and choose Home > Add-ins > Exact Ranks.";
