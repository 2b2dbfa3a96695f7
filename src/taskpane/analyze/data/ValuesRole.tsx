import { type ReactElement, useState } from "react";
import type { Card } from "../../../data/sheet/7-describe/card";
import { withoutRepeats } from "../../../data/sheet/7-describe/offers";
import { QUESTIONS } from "../../../data/sheet/7-describe/questions";
import { firstFew } from "../../../data/wording";
import { DropDown, type Option } from "../../common/Choice";
import { PickList } from "./PickList";

interface Props {
  values: Card["values"];
  /** Undefined while the role is open. */
  picked?: string[];
  onChange: (values: string[]) => void;
}

const SEVERAL = { columns: "Several columns…", rows: "Some of the rows…" };
type Side = keyof typeof SEVERAL;

const keyOf = (names: readonly string[]): string => [...names].sort().join();

/** One list of the likely picks and of every column, and ticks for any other. */
export function ValuesRole({ values, picked, onChange }: Props): ReactElement {
  const [ticking, setTicking] = useState<Side>();
  const lines = ticking ? values[ticking] : [...values.columns, ...values.rows];
  const ticked = lines.filter(({ value }) => value.some((name) => picked?.includes(name)));
  const tickedLabels = ticked.map(({ label }) => label);
  const offers = [...values.sets, ...values.columns];
  if (picked) offers.push({ value: picked, label: firstFew(tickedLabels, 2) || picked.join(", ") });
  const options: Option<string>[] = [
    ...withoutRepeats(offers.map(({ value, label }) => ({ value: keyOf(value), label }))),
    ...(["columns", "rows"] as const)
      .filter((side) => values[side].length > 1)
      .map((side) => ({ value: side, label: SEVERAL[side] })),
  ];
  function choose(key: string): void {
    setTicking(key in SEVERAL ? (key as Side) : undefined);
    if (!(key in SEVERAL)) onChange(key.split(","));
  }
  return (
    <>
      <DropDown
        label={QUESTIONS.values}
        value={ticking ?? keyOf(picked ?? [])}
        options={options}
        onChange={choose}
        placeholder="Choose…"
      />
      {ticking && (
        <PickList
          label={`The ${ticking} that hold the values`}
          options={lines.map((line) => ({ value: line, label: line.label }))}
          picked={ticked}
          onChange={(ticked) => onChange(ticked.flatMap(({ value }) => value))}
        />
      )}
    </>
  );
}
