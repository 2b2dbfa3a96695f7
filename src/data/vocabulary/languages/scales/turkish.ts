import type { Scales } from "../language";

export const turkish: Scales = {
  ladders: [
    "Hayır, Evet",
    "Hiçbir zaman|Hiç|Asla, Nadiren, Bazen|Ara sıra, Sık sık|Sıklıkla|Genellikle, Her zaman",
    "Çok kötü, Kötü, Orta, İyi, Çok iyi, Mükemmel",
    "Çok düşük, Düşük, Orta, Yüksek, Çok yüksek",
    "Yok, Hafif, Orta, Şiddetli|Ağır",
  ],
  opposites: "katılmıyorum/katılıyorum",
  degrees: ", kısmen, , , , çok, kesinlikle|tamamen|hiç",
};
