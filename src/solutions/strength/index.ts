import type { TaskEntry } from "../model/task";

export const STRENGTH_TASKS: readonly TaskEntry[] = [
  {
    id: "rod",
    title: { en: "Stepped rod", ru: "Ступенчатый стержень" },
    summary: {
      en: "Axial force, stress and displacement; the diameters",
      ru: "Эпюры сил, напряжений и перемещений; подбор диаметров",
    },
    load: () => import("./rod"),
  },
  {
    id: "torsion",
    title: { en: "Shaft in torsion", ru: "Кручение вала" },
    summary: {
      en: "The driving pulley's place, torque and twist; a solid and a hollow shaft",
      ru: "Место ведущего шкива, эпюры моментов и углов; сплошной и полый вал",
    },
    load: () => import("./torsion"),
  },
  {
    id: "beam",
    title: { en: "Beam", ru: "Балка" },
    summary: {
      en: "Reactions, Q, M and deflection of any beam; a rolled section and its full check",
      ru: "Реакции, эпюры Q, M и прогибов любой балки; подбор профиля и полная проверка",
    },
    load: () => import("./beam"),
  },
  {
    id: "shaft",
    title: { en: "Pulley shaft", ru: "Вал со шкивами" },
    summary: {
      en: "Belt forces, bending in two planes with torsion; the diameter",
      ru: "Силы от ремней, изгиб в двух плоскостях с кручением; подбор диаметра",
    },
    load: () => import("./shaft"),
  },
  {
    id: "fatigue",
    title: { en: "Fatigue of a shaft", ru: "Усталость вала" },
    summary: {
      en: "The safety factor at a hub, a shoulder or a hole; the diameter that holds",
      ru: "Запас прочности у ступицы, галтели или отверстия; нужный диаметр",
    },
    load: () => import("./fatigue"),
  },
];
