/** The code page in which Windows saves text, by the computer's language, and how to name it to the user. */
const CODE_PAGES: [languages: RegExp, encoding: string, name: string][] = [
  [/^(bs|cs|hr|hu|pl|ro|sk|sl|sq|sr-Latn)\b/, "windows-1250", "Central European"],
  [/^(be|bg|kk|mk|ru|sr|uk)\b/, "windows-1251", "Cyrillic"],
  [/^el\b/, "windows-1253", "Greek"],
  [/^(az|tr)\b/, "windows-1254", "Turkish"],
  [/^he\b/, "windows-1255", "Hebrew"],
  [/^(ar|fa|ur)\b/, "windows-1256", "Arabic"],
  [/^(et|lt|lv)\b/, "windows-1257", "Baltic"],
  [/^vi\b/, "windows-1258", "Vietnamese"],
  [/^th\b/, "windows-874", "Thai"],
  [/^ja\b/, "shift_jis", "Japanese"],
  [/^ko\b/, "euc-kr", "Korean"],
  [/^zh-(Hant|HK|MO|TW)\b/, "big5", "Traditional Chinese"],
  [/^zh\b/, "gbk", "Simplified Chinese"],
];

/** As Excel does, this goes by the computer. A table has too few words for their statistics to tell the language. */
export function localCodePage(): { encoding: string; name: string } {
  const { locale } = new Intl.NumberFormat().resolvedOptions();
  const [, encoding = "windows-1252", name = "Western European"] =
    CODE_PAGES.find(([languages]) => languages.test(locale)) ?? [];
  return { encoding, name };
}
