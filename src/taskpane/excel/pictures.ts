import { type Frame, pictureName, stackPictures } from "../workbook/stack-pictures";
import type { Edit, Picture } from "../workbook/workbook";
import { toPixels, toPoints } from "./run";

/** New pictures carry this name until the old ones are gone, so that a failed write can tell them apart. */
const PENDING = "Kvalitet_pending";

/** One edit's work on a sheet's pictures. Making it queues its loads; the methods are for after a sync. */
export class PictureChange {
  private readonly corner?: Excel.Range;

  constructor(
    private readonly sheet: Excel.Worksheet,
    private readonly edit: Edit,
  ) {
    sheet.shapes.load("items/name,items/left,items/top,items/width,items/height");
    const at = edit.pictures?.at;
    this.corner = at && sheet.getRangeByIndexes(at.row, at.column, 1, 1).load("left,top");
  }

  /** Adds the new pictures, and returns what replaces the old ones by them. `widening` is in points, left of the corner. */
  add(widening: number): () => void {
    const { pictures, forget = [] } = this.edit;
    const blocks = pictures ? [...forget, pictures.block] : forget;
    const old = this.sheet.shapes.items.filter(({ name }) =>
      blocks.some((block) => name.startsWith(pictureName(block))),
    );
    const nameOf = (id: string) => pictureName(pictures?.block ?? "", id);
    const origin = { left: toPixels((this.corner?.left ?? 0) + widening), top: toPixels(this.corner?.top ?? 0) };
    const frameOf = ({ left, top, width, height }: Excel.Shape): Frame => ({
      left: toPixels(left + (left >= (this.corner?.left ?? 0) ? widening : 0)),
      top: toPixels(top),
      width: toPixels(width),
      height: toPixels(height),
    });
    const present = ({ id }: Picture) => old.filter(({ name }) => name === nameOf(id)).map(frameOf)[0];
    const others = this.sheet.shapes.items.filter((shape) => !old.includes(shape)).map(frameOf);
    const placed = pictures ? stackPictures(pictures, origin, present, others) : [];

    const added = placed.map(({ id, png, left, top, width, height, description }) => {
      const shape = this.sheet.shapes.addImage(png);
      shape.name = `${PENDING}_${id}`;
      shape.lockAspectRatio = false;
      shape.width = toPoints(width);
      shape.height = toPoints(height);
      shape.lockAspectRatio = true;
      shape.left = toPoints(left);
      shape.top = toPoints(top);
      shape.altTextDescription = description;
      // Moves with its cell, but is not stretched by rows inserted under it.
      shape.placement = "OneCell";
      return { shape, name: nameOf(id) };
    });
    return () => {
      for (const shape of old) shape.delete();
      for (const { shape, name } of added) shape.name = name;
    };
  }
}

/** Removes what a failed `add` left. */
export async function removePendingPictures(context: Excel.RequestContext, sheet: Excel.Worksheet): Promise<void> {
  const shapes = sheet.shapes.load("items/name");
  await context.sync();
  for (const shape of shapes.items) if (shape.name.startsWith(PENDING)) shape.delete();
}
