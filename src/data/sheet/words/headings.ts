import { isGroupHeading } from "../../vocabulary";
import { isSubjectHeading, mayBeGroupHeading } from "../../cells/heading-words";
import { anyOf, plainWords } from "./plain-words";

/** What a heading says that its column holds. The values have the last word. */
export type HeadingKind =
  | "note"
  | "numbering"
  | "order"
  | "replicate"
  /** Sets whose members belong together, such as a litter or a judge's marks. */
  | "block"
  | "subject"
  | "group"
  /** Could form groups, but is more often recorded in passing. */
  | "trait"
  | "time"
  /** Names what was measured in each row, so that rows of different kinds must not be pooled. */
  | "facet"
  | "covariate"
  | "count"
  | "rating";

const TAG = anyOf("id ids no nr num number # code name label tag key ref identifier");
const NUMBERING = anyOf(
  "no nr num number # n° nº row index idx obs observation record entry serial s_n s_no sr_no sl_no rank",
);
const ORDER = anyOf(
  "run order run_order sequence seq toss flip throw roll draw shot game match step spin turn position lot",
);
const REPLICATE = anyOf(`rep repl replicate replication technical_replicate tech_rep biological_replicate bio_rep repeat
  duplicate triplicate reading read measurement meas well aliquot trial attempt take field image section slice cell shot run`);
const BLOCK = anyOf(
  "pair block litter twin twins twin_pair couple dyad matched_set judge rater taster panell?ist assessor reviewer",
);
const SUBJECT =
  anyOf(`id code barcode pid uid usubjid subjid mrn name who initials subject subj patient pt participant ppt respondent response_id
  person individual volunteer donor case client customer user student pupil child infant employee worker athlete player
  runner swimmer driver resident nurse teacher mouse mice rat animal fish bird dog cat pig piglet pup chick cow calf lamb sheep horse rabbit monkey fly larva embryo
  plant tree seedling leaf pot plot quadrat transect tank flask dish tube culture clone isolate sample specimen biopsy unit part piece
  device board engine car tyre tire store shop household farm experiment exp expt`);
const GROUP =
  anyOf(`group grp treatment trt tx treat arm condition cond cohort genotype geno strain intervention therapy regimen
  drug compound agent diet feed fertili[sz]er dose dosage exposure diagnosis dx disease status variant version method protocol
  technique algorithm model design material supplier vendor brand machine formulation species variety cultivar breed
  line sirna construct allocation assignment randomi[sz]ation factor category type class program programme population`);
const TRAIT =
  anyOf(`sex gender smoker smoking race ethnicity nationality country city state region site location cent(?:er|re)
  clinic hospital ward school department dept team faculty education occupation role marital_status age_group age_band
  age_range batch plate cage shift operator technician habitat season handedness`);
const TIME =
  anyOf(`time time_point timepoint tp visit week wk day month year hour session phase period occasion wave round
  assessment follow_up moment when pre_post before_after side eye quarter semester term`);
const FACET = anyOf(
  "gene target analyte marker protein variable measure parameter metric outcome endpoint question item tissue organ assay",
);
const COVARIATE = anyOf(
  "age age_years age_at_\\w+ dob date_of_birth birth_year year_of_birth zip zip_code postcode phone",
);
const NOTE = anyOf(`notes? comments? remarks? e_?mail email_address ip_address timestamp time_stamp progress finished
  duration_in_seconds (?:start|end|recorded)_date (?:start|completion|last_modified)_time (?:location_)?(?:latitude|longitude)
  recipient_.* external_.* distribution_channel user_language collector_id date date_\\w+ \\w+_date`);
const COUNT = anyOf(
  "n count counts freq frequency frequencies tally responses respondents votes (?:no|number|#)_(?:of|in|for|with)",
);
const RATING = anyOf(
  "rating score grade stage level response answer value severity pain stars points scale mark satisfaction outcome",
);

const whole = (pattern: string): RegExp => new RegExp(`^(?:${pattern})$`);
/** A word of the kind, alone, before a tag or after one other word: "Mouse", "Mouse no.", "Study arm". */
const named = (pattern: string): RegExp => whole(`(?:\\S+ )?${pattern}s?(?: ?${TAG})?`);

const KINDS: [HeadingKind, RegExp][] = [
  ["note", whole(NOTE)],
  ["numbering", whole(NUMBERING)],
  ["count", whole(`${COUNT}|(?:no|number|#) of ${SUBJECT}s?|number of people`)],
  ["subject", whole(`(?:hospital|record|chart|file|study|tag|ear tag) ${TAG}`)],
  ["covariate", whole(COVARIATE)],
  ["trait", whole(`(?:what is your |your )?${TRAIT}(?: ${TAG})?`)],
  ["facet", whole(`${FACET}(?: ${TAG}| symbol)?`)],
  ["time", whole(`(?:study |test |sampling |measurement )?${TIME}s?(?: ${TAG})?`)],
  ["order", whole(`${ORDER}(?: ${TAG})?`)],
  ["replicate", whole(`${REPLICATE}s?(?: ?${TAG})?`)],
  ["block", named(BLOCK)],
  ["group", named(GROUP)],
  ["subject", named(SUBJECT)],
  ["subject", whole(`.* (?:id|no|nr|#)|id .*`)],
  ["rating", named(RATING)],
];

const withoutAside = (heading: string): string => plainWords(heading.replace(/\s*[([].*[)\]]\s*$/, "") || heading);

export function headingKind(heading: string): HeadingKind | undefined {
  if (heading.length > 60) return undefined;
  const [full, short] = [plainWords(heading), withoutAside(heading)];
  const kind = KINDS.find(([, pattern]) => pattern.test(short) || pattern.test(full))?.[0];
  // The formulas' reader knows the commonest headings. The lists above tell more kinds apart.
  const key = heading.toLowerCase();
  return (
    kind ?? (isGroupHeading(key) || mayBeGroupHeading(key) ? "group" : isSubjectHeading(key) ? "subject" : undefined)
  );
}

const SAYS_ID = new RegExp(`(?:^| )${TAG}$|id$`);
const HAS_COUNT = new RegExp(`(?:^| )${COUNT}(?: |$)`);
const IS_REPLICATE = new RegExp(`(?:^| )(?:${REPLICATE}|r|n)$`);
const NOUN = new RegExp(`(?:^| )(${SUBJECT}|${BLOCK})(?= |$)`);

/** "Patient ID" must number its rows, while "Patient" may head the results of patients. */
export const saysId = (heading: string): boolean => SAYS_ID.test(withoutAside(heading));

export const mentionsCount = (heading: string): boolean => HAS_COUNT.test(plainWords(heading));

/** The stem of "Rep 1" or "Ct reading 2". */
export const isReplicateStem = (stem: string): boolean => IS_REPLICATE.test(plainWords(stem));

/** "Count Control" and "Control (n)" as "Control". */
export const withoutCountWord = (heading: string): string =>
  heading
    .replace(
      /^(?:n|counts?|freq[a-z]*|number|no\.)(?: (?:of|in|for))?[\s:_,(-]+|[\s_,(-]+(?:n|counts?|freq\w*)\)?$/i,
      "",
    )
    .replace(/^([^(]*)\)$/, "$1");

const IRREGULAR: Record<string, string> = {
  mouse: "mice",
  mice: "mice",
  child: "children",
  person: "people",
  fish: "fish",
  sheep: "sheep",
  fly: "flies",
  leaf: "leaves",
  calf: "calves",
  dish: "dishes",
  larva: "larvae",
  biopsy: "biopsies",
  twins: "twins",
};
const NO_NOUN = /id$|^(?:mrn|code|barcode|who|name|initials|subj|pt|ppt|exp|expt)$/;

/** What one row is, by the heading of the IDs: "patient" and "patients". */
export function subjectNoun(heading = ""): [one: string, many: string] {
  const found = NOUN.exec(plainWords(heading))?.[1];
  const noun = found && !NO_NOUN.test(found) ? found : "subject";
  return [noun, IRREGULAR[noun] ?? `${noun}s`];
}
