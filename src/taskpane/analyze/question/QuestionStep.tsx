import type { ReactElement } from "react";
import { designOf } from "../../../analyses/designs";
import type { AskedField } from "../../../analyses/wizard/questions";
import type { Cell } from "../../../data/cell";
import type { Dataset } from "../../../data/dataset";
import { DropDown, Radios } from "../../common/Choice";
import { Fold } from "../../common/Fold";
import { useLayout } from "../../common/layout";
import { Notice } from "../../common/Notice";
import { Hint } from "../../common/Page";
import { TextField } from "../../common/TextField";
import type { Asking } from "./use-answers";

function OptionField({ field, onChange }: { field: AskedField; onChange: (entry: Cell) => void }): ReactElement {
  const { label, choices, entry, advice } = field;
  if (choices) return <DropDown label={label} value={entry} options={choices} onChange={onChange} />;
  // A box that starts empty asks; it does not scold.
  const isUntouched = entry === "" && field.initial === undefined;
  return (
    <TextField
      label={label}
      value={String(entry)}
      hint={isUntouched ? advice : undefined}
      advice={isUntouched ? undefined : advice}
      onChange={onChange}
    />
  );
}

export function QuestionStep({ dataset, asking }: { dataset: Dataset; asking: Asking }): ReactElement {
  const { answers, asked, answer } = asking;
  const { entries } = answers;
  const design = designOf(dataset);
  const layout = useLayout();
  const fieldsIn = (place: AskedField["place"]): ReactElement[] =>
    asked.fields
      .filter((field) => field.place === place)
      .map((field) => (
        <OptionField
          key={field.name}
          field={field}
          onChange={(entry) => answer({ ...answers, entries: { ...entries, [field.name]: entry } })}
        />
      ));

  const tests = asked.tests.map((test, i) => (i === 0 ? { ...test, label: `${test.label} (recommended)` } : test));
  const chosen = tests.find(({ value }) => value === answers.test)!;
  const chooseTest = (test: string): void => answer({ ...answers, test });
  const { directions } = asked;
  return (
    <>
      <div>
        <p className={layout.subheading}>{design.label}</p>
        <Hint>{design.hint}</Hint>
      </div>
      {fieldsIn("main")}
      <Radios
        label="To find out whether"
        value={directions.length > 1 ? answers.direction : directions[0].value}
        options={directions}
        onChange={(direction) => answer({ ...answers, direction })}
      />
      <div role="group" aria-label="Chosen test">
        <p className={layout.subheading}>Test: {chosen.label}</p>
        <Hint>{chosen.hint}</Hint>
      </div>
      <div>
        {tests.length > 1 && (
          <Fold title="Other tests">
            <Radios label="Use the" value={answers.test} options={tests} onChange={chooseTest} />
          </Fold>
        )}
        <Fold title="Other options">{fieldsIn("other")}</Fold>
      </div>
      {asked.fields.some(({ place, advice }) => place === "other" && advice) && (
        <Notice intent="warning">A field under Other options needs correcting.</Notice>
      )}
    </>
  );
}
