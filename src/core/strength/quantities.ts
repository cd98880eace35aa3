/** Names and units that messages, cell functions and tasks share. */
import type { Phrase } from "../language";

export const METRE: Phrase = { en: "m", ru: "м" };
export const KN: Phrase = { en: "kN", ru: "кН" };
export const KN_M: Phrase = { en: "kN·m", ru: "кН·м" };
export const KN_PER_M: Phrase = { en: "kN/m", ru: "кН/м" };
export const KN_M2: Phrase = { en: "kN·m²", ru: "кН·м²" };
export const KW: Phrase = { en: "kW", ru: "кВт" };
export const MPA: Phrase = { en: "MPa", ru: "МПа" };
export const RAD: Phrase = { en: "rad", ru: "рад" };
export const MM2: Phrase = { en: "mm²", ru: "мм²" };
export const CM2: Phrase = { en: "cm²", ru: "см²" };
export const CM3: Phrase = { en: "cm³", ru: "см³" };
export const CM4: Phrase = { en: "cm⁴", ru: "см⁴" };

export const LENGTH: Phrase = { en: "Length", ru: "Длина" };
export const DIAMETER: Phrase = { en: "Diameter", ru: "Диаметр" };
export const TORQUE: Phrase = { en: "Torque", ru: "Момент" };
export const BENDING_MOMENT: Phrase = { en: "Bending moment", ru: "Изгибающий момент" };
export const ALLOWABLE: Phrase = { en: "Allowable stress", ru: "Допускаемое напряжение" };
export const ELASTIC_MODULUS: Phrase = { en: "Modulus of elasticity E", ru: "Модуль упругости E" };
export const SHEAR_MODULUS: Phrase = { en: "Shear modulus G", ru: "Модуль сдвига G" };
export const STIFFNESS: Phrase = { en: "Bending stiffness EI", ru: "Жёсткость при изгибе EI" };
