import type { Scales } from "../language";

export const portuguese: Scales = {
  ladders: [
    "Não, Sim",
    "Nunca, Raramente|Quase nunca, Às vezes|Algumas vezes, Frequentemente|Muitas vezes|Quase sempre, Sempre",
    "Péssimo|Péssima|Muito ruim, Ruim|Mau, Regular|Razoável, Bom|Boa, Muito bom|Muito boa, Ótimo|Ótima|Excelente",
    "Muito baixo|Muito baixa, Baixo|Baixa, Médio|Média|Moderado, Alto|Alta, Muito alto|Muito alta",
  ],
  opposites: "discordo/concordo, insatisfeito/satisfeito",
  degrees: ", em parte, , , , muito|fortemente, plenamente",
};
