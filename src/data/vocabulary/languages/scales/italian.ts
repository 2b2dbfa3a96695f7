import type { Scales } from "../language";

export const italian: Scales = {
  ladders: [
    "Mai, Raramente, A volte|Qualche volta, Spesso, Sempre",
    "Pessimo, Scarso|Insufficiente, Sufficiente, Discreto, Buono|Buona, Ottimo|Ottima|Eccellente",
    "Molto basso, Basso|Bassa, Medio|Media, Alto|Alta, Molto alto",
    "Assente|Nessuno, Lieve, Moderato|Moderata, Grave|Severo",
    "Per niente|Per nulla, Poco, Abbastanza, Molto, Moltissimo",
  ],
  opposites: "in disaccordo/d'accordo, insoddisfatto/soddisfatto",
  degrees: ", , , abbastanza, , molto, del tutto",
};
