import type { Edit, Picture } from "./workbook";

/** In pixels from the sheet's corner. */
export interface Corner {
  readonly left: number;
  readonly top: number;
}

export type Frame = Corner & Pick<Picture, "width" | "height">;

const GAP = 12;

/** Names a picture in the sheet, so that its block can find it again. */
export const pictureName = (block: string, id = ""): string => `Kvalitet_${block}_${id}`;

/**
 * Where pictures go: one under another from `origin`, clear of the sheet's `others`. One that is already in the sheet stays where
 * the user left it, and moves down only if a picture before it has grown into it.
 */
export function stackPictures(
  { list, makesWay }: Pick<NonNullable<Edit["pictures"]>, "list" | "makesWay">,
  origin: Corner,
  present: (picture: Picture) => Corner | undefined,
  others: readonly Frame[],
): (Picture & Corner)[] {
  const placed: (Picture & Corner)[] = [];
  for (const picture of list) {
    const before = present(picture);
    const { left: wanted, top } = before ?? placed.at(-1) ?? origin;
    const left = makesWay ? Math.max(wanted, origin.left) : wanted;
    const inSameColumn = [...placed, ...(before ? [] : others)].filter(
      (other) => other.left < left + picture.width && left < other.left + other.width,
    );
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
