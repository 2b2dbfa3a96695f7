import { makeStyles, mergeClasses, tokens } from "@fluentui/react-components";
import { type ReactElement, type ReactNode, useState } from "react";
import type { Card, OtherVariable } from "../../../data/sheet/7-describe/card";
import { QUESTIONS } from "../../../data/sheet/7-describe/questions";
import type { Choices } from "../../../data/sheet/choices";
import { counted } from "../../../data/wording";
import { DropDown, Radios } from "../../common/Choice";
import { Fold } from "../../common/Fold";
import { useLayout } from "../../common/layout";
import { PickList } from "./PickList";
import { ValuesRole } from "./ValuesRole";

const MOST_RADIOS = 3;

const useStyles = makeStyles({
  card: { gap: 0, padding: "4px 0", "& label": { overflowWrap: "anywhere" } },
  role: {
    padding: "6px 12px 8px 8px",
    borderLeft: "4px solid transparent",
    "& > div > label": { fontWeight: tokens.fontWeightSemibold },
  },
  open: {
    borderLeftColor: tokens.colorPaletteMarigoldBorderActive,
    backgroundColor: tokens.colorPaletteMarigoldBackground1,
  },
});

function Role({ isOpen = false, children }: { isOpen?: boolean; children: ReactNode }): ReactElement {
  const styles = useStyles();
  const layout = useLayout();
  return (
    <div className={mergeClasses(layout.stack, styles.role, isOpen && styles.open)}>
      {children}
      {isOpen && <span className={layout.unseen}>This needs your answer.</span>}
    </div>
  );
}

interface Props {
  card: Card;
  choices: Choices;
  /** The card is of earlier choices, so a control shows the new one at once. */
  isPending: boolean;
  choose: (change: Choices) => void;
}

/** The four roles that settle the analysis. Those that the sheet does not settle stand out. */
export function RolesCard({ card, choices, isPending, choose }: Props): ReactElement {
  const styles = useStyles();
  const layout = useLayout();
  // A control that the user has touched stays where it is.
  const [folded, setFolded] = useState<string[]>([]);
  const { values, compare, subject, others } = card;
  const pending = isPending ? choices : {};
  const isFolded = ({ name, isQuiet }: OtherVariable): boolean => isQuiet || folded.includes(name);
  const Subject = subject && subject.offers.length <= MOST_RADIOS ? Radios : DropDown;

  function other(variable: OtherVariable): ReactElement {
    const { name, label, offers, levels } = variable;
    const use = pending.others?.[name] ?? variable.value ?? "";
    function change(newUse: string): void {
      if (variable.isQuiet) setFolded([...folded, name]);
      choose({ others: { [name]: newUse } });
    }
    return (
      <>
        <DropDown
          label={label}
          value={use}
          options={offers}
          onChange={change}
          placeholder="Choose what becomes of it…"
        />
        {(use === "sum" || use === "average") && variable.couldBeItems && (
          <PickList
            label="Items that score the other way"
            options={levels.map((level) => ({ value: level, label: level }))}
            picked={choices.reversed ?? []}
            fewest={0}
            onChange={(reversed) => choose({ reversed })}
          />
        )}
      </>
    );
  }

  const quiet = others.filter(isFolded);
  const ignored = quiet.filter(({ value }) => value === "ignore").length;
  return (
    <div className={mergeClasses(layout.card, styles.card)} role="group" aria-label="How the table is read">
      <Role isOpen={values.isOpen}>
        <ValuesRole
          values={values}
          picked={pending.values ?? (values.isOpen ? choices.values : values.picked)}
          onChange={(values) => choose({ values })}
        />
      </Role>
      <Role isOpen={!compare.value}>
        <DropDown
          label={QUESTIONS.compare}
          value={pending.compare ?? compare.value ?? ""}
          options={compare.offers}
          onChange={(compare) => choose({ compare })}
          placeholder="Choose…"
        />
      </Role>
      {subject && (subject.offers.length > 1 || !subject.value) && (
        <Role isOpen={!subject.value}>
          <Subject
            label={QUESTIONS.subject}
            value={pending.subject ?? subject.value ?? ""}
            options={subject.offers}
            onChange={(subject) => choose({ subject })}
            placeholder="Choose…"
          />
        </Role>
      )}
      {others
        .filter((variable) => !isFolded(variable))
        .map((variable) => (
          <Role key={variable.name} isOpen={!variable.value}>
            {other(variable)}
          </Role>
        ))}
      {quiet.length > 0 && (
        <Role>
          <Fold
            title={`The rest: ${counted(ignored, "variable")} ignored${ignored < quiet.length ? `, ${quiet.length - ignored} used` : ""}`}
          >
            {quiet.map((variable) => (
              <div key={variable.name} className={layout.stack}>
                {other(variable)}
              </div>
            ))}
          </Fold>
        </Role>
      )}
    </div>
  );
}
