import { AlignmentType, Footer, type ISectionOptions, LeaderType, Paragraph, Tab, TabStopType, TextRun } from "docx";
import type { Language } from "../../core/language";
import { xmlText } from "../../solutions/model/xml-text";
import { TITLE_PAGE_FIELDS, type TitlePage } from "../title-page";
import { paragraph } from "./paragraph";
import { PAGE, TEXT_WIDTH, twips } from "./styles";

const PEOPLE = ["student", "group", "teacher"] as const;
const PEOPLE_LEFT = TEXT_WIDTH * 0.42;
const NAMES_LEFT = PEOPLE_LEFT + 108;

const gapBefore = (points: number) => ({ spacing: { before: twips(points) } });

/** A name that is left out becomes a line to write on. */
function personLine(label: string, name: string, gap: number): Paragraph {
  return new Paragraph({
    style: "Cover",
    alignment: AlignmentType.LEFT,
    indent: { left: twips(NAMES_LEFT), hanging: twips(NAMES_LEFT - PEOPLE_LEFT) },
    tabStops: [
      { type: TabStopType.LEFT, position: twips(NAMES_LEFT) },
      { type: TabStopType.RIGHT, position: twips(TEXT_WIDTH), leader: LeaderType.UNDERSCORE },
    ],
    children: [new TextRun({ children: [`${label}:`, new Tab(), name ? xmlText(name) : new Tab()] })],
    ...gapBefore(gap),
  });
}

/** The title page: a section of its own, whose footer holds the city and the year instead of a page number. */
export function coverSection(page: TitlePage, defaultTitle: string, language: Language): ISectionOptions {
  const entry = (key: keyof TitlePage) => page[key]?.trim() ?? "";
  return {
    properties: { page: { ...PAGE, margin: { ...PAGE.margin, footer: PAGE.margin.bottom } } },
    footers: { default: new Footer({ children: [paragraph("Cover", `${entry("city")} ${entry("year")}`.trim())] }) },
    children: [
      paragraph("Cover", entry("university")),
      paragraph("Cover", entry("department")),
      paragraph("Title", entry("title") || defaultTitle, gapBefore(190)),
      paragraph("Cover", entry("code"), gapBefore(16)),
      ...PEOPLE.map((key, index) => personLine(TITLE_PAGE_FIELDS[key].label[language], entry(key), index ? 0 : 130)),
    ],
  };
}
