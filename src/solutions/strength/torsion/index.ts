import { at } from "../../../core/errors";
import { readPulleys } from "../../../core/strength/driver";
import { exceeds } from "../../../core/strength/precision";
import { KN_M, MPA } from "../../../core/strength/quantities";
import { MM } from "../../../core/unit-names";
import { defineTask } from "../../model/task";
import { lineShaftFigure, radiusStressesFigure, torsionDiagramsFigure } from "../figures/torsion-figures";
import { STEEL } from "../shared-fields";
import { strengthSentence, type Writing, writingFor } from "../writing";
import { designShaft, type TorsionDesign } from "./design";
import { TORSION_FIELDS, type TorsionGivens } from "./fields";
import { placeName, torsionSteps } from "./steps";
import { torsionTables } from "./tables";

const drivenOf = ({ pulleys }: TorsionGivens) => at({ field: "pulleys" }, () => readPulleys(pulleys.matrix));

function statementOf(
  { ratio }: TorsionGivens,
  { allowable, modulus }: TorsionDesign,
  isPlaced: boolean,
  { say, amount, number }: Writing,
): string {
  const data = `[τ] = ${amount(allowable, MPA)}; G = ${amount(modulus, MPA)}`;
  const hollow = `D/d = ${number(ratio.value ?? 0)}`;
  const parts = [
    isPlaced && {
      en: "Place the driving pulley so that the peak torque is least.",
      ru: "Расположить ведущий шкив так, чтобы наибольший крутящий момент был минимален.",
    },
    {
      en: `For the shaft shown in the scheme, draw the diagram of torque, choose the diameter and draw the diagram of twist (${data}).`,
      ru: `Для вала, показанного на схеме, построить эпюру крутящих моментов, подобрать диаметр и построить эпюру углов закручивания (${data}).`,
    },
    ratio.value !== undefined && {
      en: `Choose a hollow shaft with ${hollow} and compare the weights.`,
      ru: `Подобрать полый вал при ${hollow} и сравнить массы.`,
    },
  ];
  return parts
    .filter((part) => part !== false)
    .map(say)
    .join(" ");
}

function conclusionOf({ all, peak, solid, hollow }: TorsionDesign, writing: Writing): string {
  const { say, amount, number } = writing;
  const driver = all.findIndex(({ row }) => row === undefined);
  const place = placeName(driver, all.length - 1, writing);
  const [torque, diameter] = [amount(peak, KN_M), amount(solid.diameter, MM)];
  const sentences = [
    ...(driver < 0 ? [] : [{ en: `The driving pulley stands ${place}.`, ru: `Ведущий шкив стоит ${place}.` }]),
    {
      en: `The peak torque is ${torque}, and the solid shaft has d = ${diameter}.`,
      ru: `Наибольший крутящий момент ${torque}; диаметр сплошного вала d = ${diameter}.`,
    },
  ];
  if (hollow) {
    const sizes = `D = ${amount(hollow.diameter, MM)}, d = ${amount(hollow.bore, MM)}`;
    const share = number((100 * hollow.area) / solid.area, { maxDecimals: 1 });
    sentences.push({
      en: `The hollow one has ${sizes}, and ${share}% of its weight.`,
      ru: `У полого вала ${sizes}, его масса — ${share} % от массы сплошного.`,
    });
  }
  return sentences.map(say).join(" ");
}

export const task = defineTask({
  fields: TORSION_FIELDS,
  example: () => ({
    pulleys: [
      { x: 0, torque: 1, direction: "↻" },
      { x: 0.5, torque: 0.5, direction: "↻" },
      { x: 1, torque: 0.7, direction: "↻" },
      { x: 2, torque: 0.8, direction: "↻" },
      { x: 2.5, torque: 2, direction: "↻" },
    ],
    allowable: STEEL.allowableShear,
    ratio: 1.25,
  }),

  sketch: (given, wording) => lineShaftFigure(drivenOf(given), wording),

  solve(given, wording) {
    const writing = writingFor(wording);
    const driven = drivenOf(given);
    const design = designShaft(given, driven, writing);
    const { all, placing, solid, hollow, allowable } = design;
    const isPlaced = given.driver.value === undefined && placing.torque !== 0;
    const sections = hollow ? [solid, hollow] : [solid];
    const stress = Math.max(...sections.map((section) => section.stress));
    const holds = !exceeds(stress, allowable);
    const size = `Ø${wording.number(solid.diameter)}`;
    const balanced = {
      en: "The torques balance one another, so there is no driving pulley.",
      ru: "Моменты взаимно уравновешены, поэтому ведущего шкива нет.",
    };
    return {
      title: wording.say({ en: `Shaft ${size} in torsion`, ru: `Кручение вала ${size}` }),
      statement: statementOf(given, design, isPlaced, writing),
      tables: torsionTables(given, design, writing),
      steps: torsionSteps(given, design, writing),
      figures: [
        lineShaftFigure(isPlaced ? driven : all, wording),
        torsionDiagramsFigure(design, design.solved, wording),
        radiusStressesFigure(sections, wording),
      ],
      notes: placing.torque === 0 ? [wording.say(balanced)] : [],
      conclusion: `${conclusionOf(design, writing)} ${strengthSentence(holds, stress, allowable, writing)}`,
      verdict: holds ? "pass" : "fail",
    };
  },
});
