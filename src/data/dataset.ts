// What the pane's Data step hands to an analysis. It is plain data, so it can travel to and from a worker.

/** A variable that the analysis allows for, or studies, beside the compared one. */
export interface SecondVariable {
  use: "strata" | "factor";
  /** Such as "Site" or "Day". */
  name?: string;
  /** Of its levels: all different, and fit for a sentence. */
  names: string[];
  /** The levels are doses or times, in rising order. */
  isOrdered?: boolean;
  /** Subjects recur across its levels, as they do across visits. */
  isWithin: boolean;
}

/** What the roles of a table's variables make of its data. With the number of columns, it settles the design. */
export interface Structure {
  /** The levels of a variable, two measures, one sample with a value, or the order of a sequence. */
  compare: "levels" | "association" | "value" | "order";
  /** Subjects recur across the compared levels. */
  isMatched: boolean;
  second?: SecondVariable;
}

/** What a set of values measures, and how the sheet shows them. */
export interface Measure {
  /** Such as "Weight", without its unit. */
  name?: string;
  unit?: string;
  /** The cells' own format, such as `mm:ss` or `0.0%`, unless it is General. */
  numberFormat?: string;
  /** The words that the values 1, 2, 3 … stand for: a scale in rising order, or the two categories of a sequence. */
  levels?: string[];
  /** A scale of a few levels, in words or in whole numbers. */
  isRating?: boolean;
  /** Results such as "<0.5" that rank as tied at an end, and the numbers that stand in for them. */
  standIns?: Partial<Record<"low" | "high", { text: string; value: number }>>;
}

export interface Outcome {
  measure: Measure;
  /** What each column measures, where they may differ, as two columns that are to be correlated do. */
  columnMeasures?: Measure[];
  /** One for each name, with NaN for a missing value. Where a design matches them, they are aligned by subject. */
  columns: Float64Array[];
  /** With a second variable, the columns are not aligned, and these give each value's level of it, column by column. */
  levels?: Int32Array[];
  /** Likewise each value's subject, where subjects recur. A subject has one value in a cell of the design. */
  subjects?: Int32Array[];
  /** Why this one of many outcomes could not be read. It then has no columns. */
  problem?: string;
}

export interface Dataset extends Structure {
  /** Of the groups, conditions or variables: all different, and fit for a sentence ("Group 1", not "1"). */
  names: string[];
  /** What the names are kinds of, such as "Dose" or "Time". */
  factor?: string;
  /** The names are doses, times or the like, in rising order. */
  isOrdered?: boolean;
  /** The place of a name such as Control or Placebo. */
  control?: number;
  /** One, or many to be tested alike. */
  outcomes: Outcome[];
  /** A sentence for each thing that was left out, averaged, recoded or hidden. They go into the write-up. */
  handling: string[];
  /** What concerns the sheet and not a paper: rows that were no data, and the IDs that lack a value. */
  notes?: string[];
  /** Doubts about the reading, which follow the data to the result. */
  cautions: string[];
}

export const hasManyOutcomes = ({ outcomes }: Dataset): boolean => outcomes.length > 1;
