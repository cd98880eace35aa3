import type { Picture } from "./workbook";

/** In pixels from the sheet's corner. */
export interface Corner {
  readonly left: number;
  readonly top: number;
}

const GAP = 12;

/** Names a picture in the sheet, so that its block can find it again. */
export const pictureName = (block: string, id = ""): string => `Kvalitet_${block}_${id}`;

/**
 * Where pictures go: one under another from `origin`. One that is already in the sheet stays where
 * the user left it, and moves down only if a picture before it has grown into it.
 */
export function stackPictures(
  pictures: readonly Picture[],
  origin: Corner,
  present: (picture: Picture) => Corner | undefined,
): (Picture & Corner)[] {
  const placed: (Picture & Corner)[] = [];
  for (const picture of pictures) {
    const { left, top } = present(picture) ?? placed.at(-1) ?? origin;
    const inSameColumn = placed.filter((other) => other.left < left + picture.width && left < other.left + other.width);
    const clearTop = inSameColumn
      .sort((first, second) => first.top - second.top)
      .reduce(
        (at, other) =>
          at < other.top + other.height && other.top < at + picture.height ? other.top + other.height + GAP : at,
        top,
      );
    placed.push({ ...picture, left, top: clearTop });
  }
  return placed;
}
