import type { Scales } from "../language";

export const german: Scales = {
  ladders: [
    "Nein, Ja",
    "Nie, Selten, Manchmal|Gelegentlich, Oft|Häufig, Immer|Sehr oft",
    "Sehr schlecht, Schlecht, Mittel|Mittelmäßig, Gut, Sehr gut, Ausgezeichnet",
    "Sehr niedrig|Sehr gering, Niedrig|Gering, Mittel, Hoch, Sehr hoch",
    "Keine, Leicht, Mittel|Mäßig, Schwer|Stark",
    "Stimme überhaupt nicht zu|Stimme gar nicht zu, Stimme nicht zu, Stimme eher nicht zu, Teils teils|Neutral|Weder noch, Stimme eher zu, Stimme zu, Stimme voll zu|Stimme voll und ganz zu",
    "Trifft überhaupt nicht zu|Trifft gar nicht zu, Trifft nicht zu, Trifft eher nicht zu, Teils teils|Neutral|Weder noch, Trifft eher zu, Trifft zu, Trifft voll zu|Trifft voll und ganz zu",
  ],
  opposites: "unzufrieden/zufrieden, unwichtig/wichtig",
  degrees: ", eher, , ziemlich, , sehr, völlig",
};
