import type { Scales } from "../language";

// The scales follow Vagias's "Likert-type scale response anchors" (2006) and clinical gradings.

export const english: Scales = {
  ladders: [
    "No|N|False, Yes|Y|True",
    "Fail|Failed|Failure, Pass|Passed|Success",
    "Absent, Present",
    "Incorrect|Wrong, Correct",
    "No, Maybe|Partly|Partially|Somewhat|Sometimes, Yes",
    "Never, Rarely|Seldom, Sometimes|Occasionally, Often|Frequently|Usually|Most of the time, Always|Very often|Almost always|All the time|Very frequently",
    "Never, Almost never|Hardly ever, Sometimes, Fairly often|Often, Very often|Almost always",
    "Never, Almost never|Very rarely|Hardly ever, Rarely|Seldom, Occasionally|Once in a while, Sometimes, About half the time, Often|Frequently, Usually|Most of the time|Very often|Very frequently, Almost always|Almost every time, Always|Every time|All the time",
    "None of the time, A little of the time, Some of the time, Most of the time, All of the time",
    "Not at all, Several days, More than half the days, Nearly every day",
    "Never, Yearly|Annually|Once a year, Less than monthly|A few times a year, Monthly|Once a month, A few times a month|Several times a month, Weekly|Once a week, A few times a week|Several times a week, Daily|Every day|Once a day, Several times a day",
    "None|Absent|Normal|Nil, Mild|Slight|Minor, Moderate, Severe|Marked|Major|Serious, Very severe|Extreme|Critical|Life threatening|Profound",
    "None|Absent|Normal|Nil, Minimal|Trace|Very mild, Mild|Slight, Moderate, Marked|Moderately severe, Severe, Very severe|Extreme, Critical|Life threatening|Worst possible|Unbearable",
    "Very poor|Very bad|Terrible, Poor|Bad, Fair|Average|Acceptable|OK|Okay|Neutral|Satisfactory|Adequate, Good, Very good|Excellent",
    "Poor, Fair|Average|Satisfactory, Good, Very good, Excellent|Outstanding",
    "Terrible|Awful, Very poor|Very bad, Poor|Bad, Below average, Fair, Average|Satisfactory, Above average, Good, Very good|Great, Excellent, Outstanding|Exceptional",
    "Very low, Low|Lo, Medium|Moderate|Mid|Middle|Med|Average|Intermediate|Normal, High|Hi, Very high",
    "None|Negative|Zero, Very low, Low|Weak, Medium|Moderate|Mid|Intermediate, High|Strong, Very high|Very strong",
    "Very small, Small, Medium, Large, Very large",
    "Much worse, Worse|Worsened|Deteriorated, Same|No change|Unchanged|About the same|The same|Stable, Better|Improved, Much better|Much improved",
    "Very much worse, Much worse, Slightly worse|Somewhat worse|Minimally worse|A little worse, Same|No change|Unchanged|About the same, Slightly better|Somewhat better|Minimally improved|Slightly improved|A little better, Much better|Much improved, Very much better|Very much improved",
    "Not at all|None|None at all, A little|Slightly|A little bit|Very little, Moderately|Somewhat|Some|A moderate amount, Very|Quite a bit|A lot|Much|Quite a lot, Extremely|Very much|A great deal|Completely",
    "Definitely not, Probably not, Might or might not|Possibly|Maybe, Probably|Probably yes, Definitely|Definitely yes",
    "Beginner|Novice, Intermediate, Advanced, Expert",
    "I, II, III, IV, V",
    "-, +, ++, +++, ++++",
  ],
  opposites: `disagree/agree, dissatisfied/satisfied, unsatisfied/satisfied, unlikely/likely, unimportant/important,
    unhappy/happy, uncomfortable/comfortable, unacceptable/acceptable, inappropriate/appropriate, untrue/true,
    false/true, oppose/support, oppose/favor, oppose/favour, disapprove/approve, dislike/like, difficult/easy,
    hard/easy, negative/positive, bad/good, poor/good, ineffective/effective, unhelpful/helpful, useless/useful,
    unclear/clear, unsafe/safe, unfamiliar/familiar, unconfident/confident, unpleasant/pleasant,
    undesirable/desirable, improbable/probable, unfavorable/favorable, inaccurate/accurate, uninterested/interested`,
  degrees:
    "slightly|a little|a bit|mildly|not very|not so|not too, somewhat|partly|partially|tend to|rather, moderately|fairly, mostly|quite, , very|very much|strongly|highly|a lot|a great deal, extremely|completely|totally|very strongly|entirely|absolutely|definitely|fully|perfectly",
};
