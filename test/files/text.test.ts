import { readWorkbook } from "../../src/files";

const read = async (content) => (await readWorkbook(Buffer.from(content), "data.csv"))[0];
const cellsOf = async (content) => (await read(content)).cells;

const speak = (locale) => jest.spyOn(Intl.NumberFormat.prototype, "resolvedOptions").mockReturnValue({ locale });
beforeEach(() => speak("en-GB"));

const TABLE = [
  ["Größe", "€"],
  [1.5, -2],
  [20, 0.25],
];
const COMMAS = "Größe,€\n1.5,-2\n20,0.25\n";

test.each([
  ["commas", COMMAS],
  ["a byte-order mark and CR LF", `\ufeff${COMMAS.replaceAll("\n", "\r\n")}`],
  ["CR alone", COMMAS.replaceAll("\n", "\r")],
  ["UTF-16 with tabs", Buffer.from(`\ufeff${COMMAS.replaceAll(",", "\t")}`, "utf16le")],
  ["big-endian UTF-16 with no mark", Buffer.from(COMMAS, "utf16le").swap16()],
  ["Windows' Western code page", Buffer.from(COMMAS.replace("€", "\x80"), "latin1")],
  ["semicolons and decimal commas", "Größe;€\n1,5;-2\n20;0,25"],
  ["a sep= line", "sep=!\nGröße!€\n1,5!-2\n20!0,25"],
  ["quotes and spaces", '"Größe", "€"\n "1.5" , −2\n20,.25'],
  ["quoted decimal commas", 'Größe,€\n"1,5",-2\n20,"0,25"'],
  ["empty cells at the ends", "Größe,€,,\n1.5,-2,,\n20,0.25,,\n,,,\n\n"],
])("the same table with %s", async (_, content) => expect(await cellsOf(content)).toEqual(TABLE));

test.each([
  ["a title with commas", "Trial 3, May, 2024\n\na;b\n1,5;2,5\n3,5;4", [3.5, 4]],
  ["a title with a semicolon", "Trial 3; May\na,b\n1,2\n3,4", [3, 4]],
  ["semicolons inside cells", "id,likes\n1,a;b\n2,c;d\n3,e;f", [3, "e;f"]],
  ["ragged rows with decimal commas", "a;b\n1,5;2\n2,5;3\n3,5\n4,5", [4.5, null]],
  ["one column of decimal commas", "Weight\n1,5\n2\n3,25", [3.25]],
  ["a quoted line break and quote", 'a,b\n1,"x\n""y"", z"', [1, 'x\n"y", z']],
  ["a quoted cell with a space before a quote", 'a,b\n1,"x, ""y"""', [1, 'x, "y"']],
  ["an inch mark", 'a,b\n1,5" tall', [1, '5" tall']],
])("the last row of a file with %s", async (_, content, last) => expect((await cellsOf(content)).at(-1)).toEqual(last));

test.each([
  ["a decimal comma elsewhere", "a;b\n1.234;2,5", [1234, 2.5]],
  ["a decimal point elsewhere", 'a,b\n"1,234",2.5', [1234, 2.5]],
  ["nothing to go by", 'a,b\n"1,234",2', ["1,234", 2]],
  ["nothing to go by, between semicolons", "a;b\n1,234;2", ["1,234", 2]],
  ["a list in another column", 'a,b\n1.234,"1,2"', [1.234, 1.2]],
  ["both marks in one column", "a;b\n1.5;1\n2,5;2", ["2,5", 2]],
])("a number that could go either way, with %s", async (_, content, last) => {
  expect((await cellsOf(content)).at(-1)).toEqual(last);
});

test.each([
  // 1 January 2008 is day 39448 in Microsoft's help for DATE.
  ["2008-01-01", 39448, "yyyy-mm-dd"],
  ["2008-01-01T18:00:00Z", 39448.75, "yyyy-mm-dd hh:mm:ss"],
  ["06:00", 0.25, "hh:mm"],
  ["6:00 PM", 0.75, "h:mm AM/PM"],
  ["36:00:00", 1.5, "[h]:mm:ss"],
  ["12.5%", 0.125, "0.0%"],
  ["007", 7, "000"],
  ["TRUE", true, "General"],
  ...["2008-02-30", "01/02/2008", "1-2", "1:2", "=1+1", "1234567890123456789"].map((text) => [text, text, "General"]),
])("%s becomes %j, as %s", async (field, value, format) => {
  const { cells, formatAt, formulas } = await read(`a,b\n${field},1`);
  expect([cells[1][0], formatAt(1, 0), formulas]).toEqual([value, format, []]);
});

test.each([
  ["02/01/2008", "13/01/2008", 39449],
  ["02/01/2008 12:00", "01/13/2008", 39479.5],
  ["02.01.2008", "03.01.2008", 39449],
  ["02/01/2008", "03/01/2008", "02/01/2008"],
  ["13/01/2008", "01/13/2008", "13/01/2008"],
])("%s above %s is %j", async (first, second, value) => {
  expect((await cellsOf(`Day\n${first}\n${second}`))[1]).toEqual([value]);
});

test("one damaged byte does not spoil the other letters of UTF-8, and is told", async () => {
  const { cells, assumptions } = await read(Buffer.concat([Buffer.from("Größe,Höhe,Länge,a"), Buffer.of(0xff)]));
  expect(cells).toEqual([["Größe", "Höhe", "Länge", "a\ufffd"]]);
  expect(assumptions[0].message).toContain("Some letters in data.csv are damaged");
});

// The bytes are from Python's codecs.
test.each([
  ["ru-RU", "c2e5f1", "Вес", "Cyrillic"],
  ["pl", "50b365e6", "Płeć", "Central European"],
  ["ja-JP", "91cc8f64", "体重", "Japanese"],
  ["zh-TW", "c5e9adab", "體重", "Traditional Chinese"],
])("on a computer in %s, the bytes %s are %s", async (locale, hex, word, name) => {
  speak(locale);
  const { cells, assumptions } = await read(Buffer.from(hex, "hex"));
  expect([cells, assumptions[0].message]).toEqual([[[word]], expect.stringContaining(`was read as ${name}.`)]);
});

test("what the file does not say is told, and nothing else", async () => {
  const told = async (content) => (await read(content)).assumptions.map(({ message }) => message);
  expect(await told(COMMAS)).toEqual([]);
  expect(await told("a;b\n1.234;987")).toEqual([
    "The point of 1.234 in A2 was read as a decimal point. If it separates thousands, save data.csv as .xlsx.",
  ]);
  expect(await told(Buffer.from("Größe\n1", "latin1"))).toEqual([expect.stringContaining("as Western European")]);
});

test.each([
  ['a,b\n1,2\n"3,4\n5,6', "Row 3 of data.csv has a quotation mark that does not close"],
  [" \n,\n", "has no cells"],
  ["<html><table>", "a web page"],
  [Buffer.from("89504e470d0a1a0a0000000d49484452", "hex"), "is not plain text: line 3 has a control character"],
  [`${"1,".repeat(4000)}${"\n".repeat(2000)}1`, "may span 4,000,000 cells"],
])("bad file %# is refused in words", (content, words) => expect(read(content)).rejects.toThrow(words));
