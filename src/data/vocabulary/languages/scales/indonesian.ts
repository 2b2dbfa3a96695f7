import type { Scales } from "../language";

export const indonesian: Scales = {
  ladders: [
    "Tidak, Ya",
    "Tidak pernah, Jarang, Kadang-kadang|Kadang, Sering, Selalu",
    "Sangat buruk|Sangat kurang, Buruk|Kurang|Kurang baik, Cukup|Cukup baik, Baik, Sangat baik",
    "Sangat rendah, Rendah, Sedang, Tinggi, Sangat tinggi",
    "Tidak ada|Normal, Ringan, Sedang, Berat",
    "Sangat tidak setuju, Tidak setuju, Kurang setuju, Setuju, Sangat setuju",
  ],
  opposites: "tidak setuju/setuju, tidak puas/puas",
  degrees: ", agak, cukup, , , sangat, ",
};
