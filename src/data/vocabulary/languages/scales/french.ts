import type { Scales } from "../language";

export const french: Scales = {
  ladders: [
    "Non, Oui",
    "Jamais, Rarement, Parfois|Quelquefois, Souvent, Toujours|Très souvent",
    "Très mauvais|Très mauvaise, Mauvais|Mauvaise, Moyen|Moyenne|Passable, Bon|Bonne|Bien, Très bon|Très bonne|Très bien, Excellent|Excellente",
    "Très faible, Faible|Bas, Moyen|Moyenne|Modéré, Élevé|Élevée|Fort|Forte, Très élevé|Très fort",
    "Aucun|Aucune|Absent, Léger|Légère, Modéré|Modérée, Sévère",
    "Pas du tout d'accord, Pas d'accord|Plutôt pas d'accord, Neutre|Ni d'accord ni pas d'accord, D'accord|Plutôt d'accord, Tout à fait d'accord",
  ],
  opposites: "pas d'accord/d'accord, en désaccord/d'accord, insatisfait/satisfait",
  degrees: ", plutôt, , assez, , très, tout à fait",
};
