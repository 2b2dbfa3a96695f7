/**
 * Lists of words, which spaces part and in which `_` stands for a space. Case and accents do not matter, except that a
 * word after `=` needs its accents. A word of four letters or more also matches with an s after it. All languages are
 * live at once, so a word that a sheet in another language could use otherwise is left out.
 */
export interface WordLists {
  // Headings. HeadingKind says what each means.
  note: string;
  numbering: string;
  order: string;
  replicate: string;
  block: string;
  subject: string;
  /** Subjects whose numbers seldom start again in each group, as those of animals and samples do. */
  person: string;
  /** A subject that is numbered as a replicate is: Flask 2. */
  vessel: string;
  /** Can head nothing but a column of groups. */
  sureGroup: string;
  /** May head such a column, or else one group's own values. */
  group: string;
  trait: string;
  time: string;
  facet: string;
  covariate: string;
  count: string;
  rating: string;
  value: string;
  censoring: string;
  duration: string;
  /** Says that whatever stands beside it is an identifier. */
  id: string;
  /** Leaves the meaning of the heading beside it as it was: Mouse name, Group code. */
  tag: string;
  /** Joins words, and means nothing. */
  filler: string;
  /** The last parts of compounds. */
  ending: string;

  // The names of groups and occasions.
  before: string;
  during: string;
  after: string;
  followUp: string;
  /** Other occasions that one subject has all of. */
  side: string;
  /** The same, with a number. */
  visit: string;
  /** Groups of which a subject is in only one. */
  separate: string;
  /** "Group" itself, as in Group A. */
  cohort: string;
  control: string;
  /** Separate subjects that the others are compared with. */
  reference: string;
  /** A control only where it is the whole name. */
  bareControl: string;
  /** The dose 0. */
  nothing: string;
  treatment: string;
  dose: string;
  /** With a number, a step of a series. */
  grade: string;
  item: string;
  measure: string;
  second: string;
  minute: string;
  hour: string;
  day: string;
  week: string;
  month: string;
  year: string;
  /** The twelve, in order. `|` joins spellings. */
  months: string;

  // Summaries.
  total: string;
  /** Marks a summary wherever it stands in a label. */
  summary: string;
  /** The same, as the last word. */
  lastSummary: string;
  /** A summary, unless it is an answer. */
  average: string;
  /** A summary, or a name. */
  shortSummary: string;
  derived: string;

  // Cells that hold no number.
  /** Matched with their punctuation: s/d is not S.D. */
  missing: string;
  nonAnswer: string;
  /** Each a non-answer and then, after `|`, the words beside which it is an answer: Declined beside Improved. */
  contrasts: string;
  /** Stands for a result more often than it names a group. */
  failure: string;
  /** May do either. */
  result: string;
  /** Results beyond a limit: under it, over it, or either. */
  tooLow: string;
  tooHigh: string;
  beyond: string;
  below: string;
  above: string;
  limit: string;
  about: string;

  /** The middle of a scale between opposites, or its first word. */
  neutral: string;
  /** Low, medium and high, as said of a dose. */
  strength: string;
  /** Words that only a rating scale has. */
  anchor: string;
}

export type Language = Partial<WordLists>;

/** These have files of their own, so that only the pane and a test for a trend load them. */
export interface Scales {
  /** Scales from the lowest rung, with ", " between rungs and `|` between wordings. The first that fits is taken. */
  ladders: string[];
  /** The ends of scales, as "low/high", with ", " between pairs. */
  opposites?: string;
  /** Words of degree in seven steps, weakest first, with ", " between steps. The fifth is the bare word. */
  degrees?: string;
}
