import { exact } from "../../../core/decimal";
import { at, fail } from "../../../core/errors";
import { isBlank } from "../../../core/notation/cell-value";
import { type Beam, solveBeam } from "../../../core/strength/beam";
import { bendingStiffness, checkBeam, sizeBeam } from "../../../core/strength/beam-check";
import { beamExtreme, deflectionInMm } from "../../../core/strength/beam-curves";
import { checkOnBeam, isLoad, readBeamScheme } from "../../../core/strength/beam-scheme";
import { isChannel, profileName, readProfile, requiredModulus, stressLimit } from "../../../core/strength/profiles";
import { KN, KN_M, METRE, MPA } from "../../../core/strength/quantities";
import { principalStresses } from "../../../core/strength/stresses";
import { MM } from "../../../core/unit-names";
import { fx } from "../../model/formula";
import { defineTask } from "../../model/task";
import { beamDiagramsFigure, beamSchemeFigure } from "../figures/beam-figures";
import type { NamedScheme } from "../figures/beam-scheme";
import { sectionStressesFigure } from "../figures/section-stresses";
import { stressElementFigure } from "../figures/stress-element";
import { magnitudeOf, orUsual, STEEL } from "../shared-fields";
import { strengthSentence, type Writing, writingFor } from "../writing";
import { BEAM_FIELDS, type BeamGivens } from "./fields";
import { extremesTable, greatestMomentCell, ordinatesTable, reactionsTable } from "./force-tables";
import { nameScheme } from "./names";
import { reactionSteps } from "./reaction-steps";
import { deflectionStep, sectionSteps } from "./section-steps";
import { type SectionChoice, sectionTables } from "./section-tables";
import { segmentSteps } from "./segment-steps";

function schemeOf({ length, scheme }: BeamGivens): NamedScheme {
  const span = exact(magnitudeOf("length", length.value, BEAM_FIELDS.length));
  return at({ field: "scheme" }, () => {
    const entries = scheme.rows.every(({ isBlank }) => isBlank) ? [] : readBeamScheme(scheme.matrix);
    checkOnBeam(span, entries);
    return nameScheme(span, entries);
  });
}

function chooseSection(beam: Beam, given: BeamGivens): SectionChoice | undefined {
  const allowable = magnitudeOf("allowable", orUsual(given.allowable, STEEL.allowable), BEAM_FIELDS.allowable);
  const overstress = (given.overstress.value ?? 0) / 100;
  const limit = at({ field: "overstress" }, () => stressLimit(allowable, overstress));
  const family = given.family.value;
  const isChosen = isBlank(given.profile.value);
  const checkGiven = () => checkBeam(beam, readProfile(given.profile.value), allowable, overstress);
  const sizing = isChosen
    ? family !== "none" && at({ field: "family" }, () => sizeBeam(beam, allowable, family, overstress))
    : { check: at({ field: "profile" }, checkGiven), rejected: [] };
  if (!sizing) return undefined;
  const { check, rejected } = sizing;
  const { fibre, junction } = check.sections;
  const required = requiredModulus(fibre.moment, allowable);
  return {
    check,
    rejected,
    isChosen,
    allowable,
    limit,
    required,
    principal: principalStresses(junction.sigma, junction.tau),
  };
}

function conclusionOf(
  beam: Beam,
  choice: SectionChoice | undefined,
  stiffness: number | undefined,
  writing: Writing,
): string {
  const { say, amount } = writing;
  const moment = beamExtreme(beam, "moment");
  const [M, x, Q] = [amount(moment.value, KN_M), amount(moment.x, METRE), amount(beamExtreme(beam, "shear").value, KN)];
  const sentences = [
    say({
      en: `The greatest moment is ${M} at x = ${x}, and the greatest shear force ${Q}.`,
      ru: `Наибольший момент ${M} при x = ${x}, наибольшая поперечная сила ${Q}.`,
    }),
  ];
  if (choice) {
    const { profile, equivalent, holds } = choice.check;
    const name = say(profileName(profile));
    sentences.push(
      say({ en: `The section is ${name}.`, ru: `Сечение — ${name}.` }),
      strengthSentence(holds, equivalent, choice.limit, writing),
    );
  }
  if (stiffness) {
    const y = amount(deflectionInMm(beamExtreme(beam, "deflection").value, stiffness), MM);
    sentences.push(say({ en: `The greatest deflection is ${y}.`, ru: `Наибольший прогиб ${y}.` }));
  }
  return sentences.join(" ");
}

function notesOn(beam: Beam, choice: SectionChoice | undefined, { say }: Writing): string[] {
  const notes = [];
  if (beam.reactions.every(({ support }) => support.kind === "roller")) {
    notes.push({
      en: "The beam stands on rollers alone, so nothing holds it lengthwise. Under transverse loads the results are the same as with one pin.",
      ru: "Балка стоит только на подвижных опорах и вдоль оси не закреплена. При поперечной нагрузке результат тот же, что и с одной неподвижной опорой.",
    });
  }
  if (choice?.check.profile.count === 1 && isChannel(choice.check.profile.family)) {
    notes.push({
      en: "A single channel also twists unless its loads pass through the shear centre. That twist is not counted.",
      ru: "Одиночный швеллер ещё и закручивается, если нагрузка не проходит через центр изгиба. Кручение не учтено.",
    });
  }
  return notes.map(say);
}

function statementOf(beam: Beam, choice: SectionChoice | undefined, { say, amount }: Writing): string {
  const length = amount(beam.length, METRE);
  const diagrams = say({
    en: `For the beam ${length} long shown in the scheme, find the reactions and draw the diagrams of shear force and bending moment.`,
    ru: `Для балки длиной ${length}, показанной на схеме, определить реакции и построить эпюры поперечных сил и изгибающих моментов.`,
  });
  if (!choice) return diagrams;
  const allowable = `[σ] = ${amount(choice.allowable, MPA)}`;
  const section = choice.isChosen
    ? {
        en: `Choose a rolled section for ${allowable} and check it`,
        ru: `Подобрать прокатный профиль при ${allowable} и проверить его`,
      }
    : { en: `Check the given section for ${allowable}`, ru: `Проверить заданный профиль при ${allowable}` };
  return `${diagrams} ${say(section)} ${say({ en: "by the maximum shear theory.", ru: "по теории наибольших касательных напряжений." })}`;
}

export const task = defineTask({
  fields: BEAM_FIELDS,
  example: () => ({
    scheme: [
      { kind: "pin", x: 0 },
      { kind: "roller", x: 1.6 },
      { kind: "force ↓", x: 2.1, value: 46 },
      { kind: "couple ↺", x: 0.8, value: 23 },
      { kind: "distributed ↓", x: 0, value: 14, x2: 1.2 },
    ],
    length: 2.1,
    allowable: STEEL.allowable,
  }),

  sketch: (given, wording) => beamSchemeFigure(schemeOf(given), wording),

  solve(given, wording) {
    const writing = writingFor(wording);
    const named = schemeOf(given);
    const beam = at({ field: "scheme" }, () => {
      const solved = solveBeam(named.length, named.scheme);
      return named.scheme.some(isLoad) ? solved : fail("noLoad");
    });
    const choice = chooseSection(beam, given);
    const moment = greatestMomentCell(beam, given);
    const section = choice && sectionTables(choice, moment, given, writing);
    const modulus = magnitudeOf("modulus", orUsual(given.modulus, STEEL.elasticModulus), BEAM_FIELDS.modulus);
    const givenStiffness =
      given.stiffness.value === undefined
        ? undefined
        : magnitudeOf("stiffness", given.stiffness.value, BEAM_FIELDS.stiffness);
    const stiffness =
      choice && section
        ? given.stiffness.withDefault(
            bendingStiffness(choice.check.profile, modulus),
            fx`${given.modulus.cell}*${section.inertia}/100000`,
          )
        : givenStiffness;
    const junction = choice?.check.sections.junction;
    const length = writing.amount(beam.length, METRE);
    return {
      title: writing.say({ en: `Beam ${length} long`, ru: `Балка длиной ${length}` }),
      statement: statementOf(beam, choice, writing),
      tables: [
        reactionsTable(beam, named, given, writing),
        ordinatesTable(beam, stiffness, given, writing),
        extremesTable(beam, moment, stiffness, given, writing),
        ...(section?.tables ?? []),
      ],
      steps: [
        ...reactionSteps(beam, named, writing),
        ...segmentSteps(beam, named, writing),
        ...(choice ? sectionSteps(choice, writing) : []),
        ...(stiffness ? [deflectionStep(beam, stiffness, writing)] : []),
      ],
      figures: [
        beamSchemeFigure(named, wording),
        beamDiagramsFigure(beam, named, { onStretchedSide: given.side.value === "stretched", stiffness }, wording),
        ...(choice && junction
          ? [
              sectionStressesFigure(choice.check, wording),
              stressElementFigure(junction.sigma, junction.tau, choice.principal, wording),
            ]
          : []),
      ],
      notes: notesOn(beam, choice, writing),
      conclusion: conclusionOf(beam, choice, stiffness, writing),
      verdict: choice && (choice.check.holds ? "pass" : "fail"),
    };
  },
});
