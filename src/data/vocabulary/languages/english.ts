import type { Language } from "./language";

export const english: Language = {
  note: `note comment remark e_mail email_address ip_address time_stamp progress finished duration_in_seconds date
    start_time completion_time last_modified_time latitude longitude recipient external_reference
    distribution_channel user_language collector_id`,
  numbering: `no nr num number # row index idx obs observation record entry serial s_n s_no sno sr_no sl_no rank
    unnamed_0`,
  order: "run order run_order sequence seq toss flip throw roll draw shot game match step spin turn position lot",
  replicate: `rep reps repl replicate replication technical_replicate tech_rep biological_replicate bio_rep repeat
    duplicate triplicate reading read measurement meas well aliquot trial attempt take field image section slice
    cell`,
  block: `pair block litter twin twin_pair couple dyad matched_set judge rater taster panelist panellist assessor
    reviewer`,
  subject: `code barcode pid uid usubjid mrn name who initials ear_tag subject subj patient pt participant ppt
    respondent response_id person people individual volunteer donor case client customer user student pupil child
    infant employee worker athlete player runner swimmer driver resident nurse teacher mouse mice rat rats animal
    fish bird dog cat pig piglet pup chick cow calf lamb sheep horse rabbit monkey fly larva embryo plant tree
    seedling leaf sample specimen biopsy unit part piece device board engine car tyre tire store shop household farm
    clone isolate`,
  person: "subject subj patient pt participant ppt respondent person volunteer donor student pupil child athlete user",
  vessel: "pot plot quadrat transect tank flask dish tube culture experiment exp expt",
  sureGroup: `group grp groep arm cohort condition category class genotype strain species sex gender treatment_group
    treatment_arm study_group study_arm trial_arm age_group dose_group diet_group`,
  group: `treatment trt tx treat cond geno intervention therapy regimen drug compound agent diet feed fertilizer
    fertiliser dose dosage exposure diagnosis dx disease status variant version method protocol technique algorithm
    model design material supplier vendor brand machine formulation variety cultivar breed line siRNA construct
    allocation assignment randomization randomisation factor type program programme population label`,
  trait: `sex gender smoker smoking race ethnicity nationality country city state region site location center centre
    clinic hospital ward school department dept team faculty education occupation role marital_status age_group
    age_band age_range batch plate cage shift operator technician habitat season handedness`,
  time: `time time_point tp study_day sampling_time test_day phase period occasion wave round follow_up moment when
    pre_post before_after side eye quarter semester term`,
  facet: `gene probe target analyte marker protein feature variable measure parameter metric outcome endpoint
    question item tissue organ assay wavelength`,
  covariate:
    "age age_years age_at dob date_of_birth birth_year year_of_birth zip zip_code postcode phone_number phone_no",
  count: `n count freq frequency frequencies tally responses respondents votes no_of number_of #_of number_in
    number_with`,
  rating: "rating score grade stage level answer severity pain stars points scale mark satisfaction",
  value: "value result response reading measurement data amount",
  censoring: "censored censor censoring cens event dead death died deceased vital_status",
  duration: `survival survival_time surv_time follow_up_time futime time_to days_to weeks_to months_to years_to
    lifespan os_months os_time pfs dfs`,
  id: "id ids identifier",
  tag: "no nr num number # code name label tag key ref symbol",
  filler: "of the your what_is",
  ending: "id",
  before: "before pre pre_test pre_op pre_treatment pre_score baseline initial start admission bl",
  during: "during",
  after: "after post post_test post_op post_treatment post_score final end endline discharge exit",
  followUp: "follow_up fu recovery washout retest later",
  side: "left right ipsi ipsilateral contra contralateral dominant nondominant supine standing",
  visit: "visit session assessment",
  separate: `male female m f men women boy boys girl ko knock_out mutant mut het tg transgenic young old aged cases
    patients smokers nonsmokers urban rural`,
  cohort: "group grp cohort arm",
  control: `control ctrl ctl ctr placebo pbo vehicle veh sham untreated saline dmso pbs mock scramble scrambled
    naive usual_care no_treatment`,
  reference: "wt wild_type healthy parental",
  bareControl: "con cont parent ck standard reference",
  nothing: "none nil zero",
  treatment: "treated treatment drug intervention experimental",
  dose: "dose dosage conc concentration",
  grade: "grade stage level score class",
  item: "q item question",
  measure: `age height weight body_wt mass bmi length width depth diameter area volume temperature temp pressure
    systolic diastolic sbp dbp pulse heart_rate glucose insulin cholesterol ldl hdl crp hba1c creatinine income
    salary price cost sales revenue distance latency speed hours duration dose concentration rainfall yield humidity ph
    score marks iq gpa experience sleep stress anxiety depression young's_modulus`,
  second: "s sec secs second",
  minute: "min mins minute",
  hour: "h hr hrs hour hpi hpf",
  day: "d day days dpi dpf",
  week: "w wk wks week",
  month: "mo month",
  year: "y yr yrs year",
  months: `january|jan february|feb march|mar april|apr may june|jun july|jul august|aug september|sep|sept
    october|oct november|nov december|dec`,
  total: "total grand_total sub_total subtotal sum",
  summary: `mean geo_mean geomean geometric_mean overall_mean grand_mean median avg ave aver st_dev std_dev stddev stderr stdev
    standard_deviation std_deviation std_err st_err std_error standard_error p_value pvalue t_test ttest 95%_ci
    number_of_values`,
  lastSummary: "sem s.e.m.",
  average: "average overall_average variance count",
  shortSummary: "sd s.d. std se s.e. var n min minimum max maximum range iqr cv %cv cv% all overall",
  derived: "diff difference change delta δ ratio gain loss improvement reduction",
  nonAnswer: `don't_know dont_know do_not_know i_don't_know i_do_not_know dunno dk no_answer no_response no_data
    no_result no_value no_sample no_reading unknown missing not_applicable not_answered not_available not_measured
    not_recorded not_reported not_stated not_specified unspecified not_known not_done not_tested prefer_not_to_say
    prefer_not_to_answer prefer_not_to_disclose prefer_not_to_respond refused declined skipped`,
  contrasts: `no_response|response|responder|responded|remission|progression declined|improved|stable|accepted|consented
    refused|accepted|consented unknown|known not_tested|tested not_done|done not_reported|reported skipped|ate|attended
    dk|se|de|fi|fr|nl|uk`,
  failure: `ns n.s. n.m. n.r. over under tbc tbd pending unsure not_sure invalid excluded outlier no_growth qns dnf time_out timeout no_call
    hemolyzed hemolysed haemolysed haemolyzed clotted lipemic lipaemic insufficient insufficient_sample
    insufficient_volume inconclusive equivocal unreadable rejected void omitted`,
  result: `none nil zero neg negative pos positive absent low high x xx xxx err error fail failed failure lost dead
    died censored contaminated broken dropped dropped_out drop_out withdrawn withdrew nm nr`,
  tooLow: `nd n.d. lod loq llod lloq lql mdl bdl bld blq bql blod bloq b.d.l. b.l.d. b.l.q. trace tftc not_detected
    not_detectable non_detect nondetect nondetectable non_detected non_detectable undetected undetectable no_signal no_peak too_low too_few
    too_few_to_count under_range underrange underflow not_found`,
  tooHigh: `uloq ulod uql alq tntc tmtc ovrflw overflw overflow overrange over_range overload #sat saturated too_high
    too_many too_numerous too_many_to_count too_numerous_to_count`,
  beyond: `dl ql rl rdl nq n.q. undet undetermined not_determined not_quantified not_quantifiable non_quantifiable no_ct
    no_cq no_amp no_amplification out_of_range oor off_scale unmeasurable indeterminate`,
  below: "below under less_than",
  above: "above over more_than greater_than",
  limit: "limit detection quantification quantitation range threshold curve cut_off",
  about: "about around ca approx approximately",
  neutral: "neutral neither undecided uncertain unsure not_sure indifferent no_opinion mixed ok okay",
  anchor: "not_at_all never always very extremely strongly completely agree disagree neutral poor excellent worst best",
  strength: "low mid medium middle high",
};
