// The orders are those of Vagias's "Likert-type scale response anchors" (2006), and of plain English.
import { scaleOf } from "../../../src/data/vocabulary";

test.each([
  "Strongly disagree, Disagree, Somewhat disagree, Neither agree or disagree, Somewhat agree, Agree, Strongly agree",
  "Disagree strongly, Disagree a little, Undecided, Agree a little, Agree strongly",
  "Very dissatisfied, Moderately dissatisfied, Slightly dissatisfied, Neutral, Slightly satisfied, Very satisfied",
  "Extremely unlikely, Unlikely, Neutral, Likely, Extremely likely",
  "Strongly oppose, Somewhat oppose, neutral, Somewhat favor, Strongly favor",
  "Very untrue of me, Untrue of me, Somewhat untrue of me, Neutral, Somewhat true of me, True of me",
  "Very difficult, Difficult, Neutral, Easy, Very easy",
  "Not at all concerned, Slightly concerned, Somewhat concerned, Moderately concerned, Extremely concerned",
  "Not important, Not very important, Important, Very important",
  "Very dissatisfied, Dissatisfied",
  "NEVER, RARELY, OCCASIONALLY, SOMETIMES, FREQUENTLY, USUALLY, EVERY TIME",
  "Never, Monthly, Weekly, Daily",
  "No pain, Mild pain, Moderate pain, Severe pain",
  "Poor, Fair, Good, Very good, Excellent",
  "Much worse, Worse, No change, Better, Much better",
  "Stage I, Stage II, Stage III, Stage IV",
  "-, +, ++, +++",
  "1 - Not at all, 2 - A bit, 10 - Totally",
  "Under 10, 10-19, 20 or more",
  "2 Mala, 3 Regular, 4 Buena, 5 Excelente",
  "Totalmente en desacuerdo, En desacuerdo, Ni de acuerdo ni en desacuerdo, De acuerdo, Totalmente de acuerdo",
  "Discordo totalmente, Discordo parcialmente, Indiferente, Concordo parcialmente, Concordo totalmente",
  "Pas du tout d'accord, Plutôt pas d'accord, Plutôt d'accord, Tout à fait d'accord",
  "nie, selten, manchmal, oft, immer",
  "Per niente, Poco, Abbastanza, Molto",
  "KESİNLİKLE KATILMIYORUM, Katılmıyorum, Kararsızım, Katılıyorum, Kesinlikle katılıyorum",
  "Sangat tidak setuju, Tidak setuju, Ragu-ragu, Setuju, Sangat setuju",
  "Полностью не согласен, Скорее не согласен, Скорее согласен, Полностью согласен",
  "非常不同意, 不同意, 一般, 同意, 非常同意",
  "不満, やや不満, 普通, やや満足, 満足",
  "Nein, Ja",
])("%s", (scale) => {
  const words = scale.split(", ");
  const shuffled = [...words].sort();
  const { values } = scaleOf(shuffled);
  expect([...shuffled].sort((a, b) => values[shuffled.indexOf(a)] - values[shuffled.indexOf(b)])).toEqual(words);
});

test("a rung that nobody chose keeps its place", () => {
  expect(scaleOf(["Agree", "Strongly disagree", "Neutral"])).toEqual({
    values: [4, 1, 3],
    levels: ["Strongly disagree", "Disagree", "Neutral", "Agree", "Strongly agree"],
  });
  expect(scaleOf(["Always", "Never", "Sometimes"]).values).toEqual([5, 1, 3]);
});

test.each(["Red, Green, Blue", "Agree, Sometimes", "Control, Low, High", "Male, Female", "5 mg, 10 mg"])(
  "%s are no scale",
  (words) => {
    expect(scaleOf(words.split(", "))).toBeUndefined();
  },
);
