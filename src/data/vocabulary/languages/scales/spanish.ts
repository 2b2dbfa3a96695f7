import type { Scales } from "../language";

export const spanish: Scales = {
  ladders: [
    "No, Sí",
    "Nunca, Casi nunca|Rara vez|Raramente|Pocas veces, A veces|Algunas veces|Ocasionalmente, Casi siempre|A menudo|Frecuentemente|Muchas veces, Siempre",
    "Muy malo|Muy mala|Pésimo, Malo|Mala|Deficiente, Regular, Bueno|Buena, Muy bueno|Muy buena, Excelente",
    "Muy bajo|Muy baja, Bajo|Baja, Medio|Media|Moderado, Alto|Alta, Muy alto|Muy alta",
    "Ninguno|Ausente, Leve, Moderado|Moderada, Severo|Severa|Grave",
    "Nada, Poco, Algo|Regular, Bastante, Mucho",
  ],
  opposites: "en desacuerdo/de acuerdo, desacuerdo/de acuerdo, insatisfecho/satisfecho",
  degrees: "ligeramente, algo|parcialmente, moderadamente, bastante, , muy, totalmente|completamente",
};
