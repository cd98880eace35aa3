/** What a report's title page asks for. Kept apart from the report, so that a form can load it without the Word writer. */
import type { Fields } from "../solutions/model/fields";

const TEXT = { kind: "text", optional: true } as const;

export const TITLE_PAGE_FIELDS = {
  university: { ...TEXT, label: { en: "University", ru: "Учебное заведение" } },
  department: { ...TEXT, label: { en: "Department", ru: "Кафедра" } },
  title: {
    ...TEXT,
    label: { en: "Title", ru: "Название работы" },
    hint: { en: "The task's name if left blank", ru: "Если не заполнено — название задачи" },
  },
  code: {
    ...TEXT,
    label: { en: "Document code", ru: "Шифр документа" },
    hint: {
      en: "Record book, kind of work, its number, variant: M81069.RGR.01.101.00",
      ru: "Зачётная книжка, вид работы, её номер, вариант: М81069.РГР.01.101.00",
    },
  },
  student: { ...TEXT, label: { en: "Student", ru: "Студент" } },
  group: { ...TEXT, label: { en: "Group", ru: "Группа" } },
  teacher: { ...TEXT, label: { en: "Teacher", ru: "Преподаватель" } },
  city: { ...TEXT, label: { en: "City", ru: "Город" } },
  year: { ...TEXT, label: { en: "Year", ru: "Год" } },
} as const satisfies Fields;

export type TitlePage = Readonly<Partial<Record<keyof typeof TITLE_PAGE_FIELDS, string>>>;
