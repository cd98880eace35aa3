import { DrawingTypeEnum, ImageSourceType, type Worksheet } from "@univerjs/core";
import {
  InsertSheetDrawingCommand,
  type ISheetImage,
  ISheetDrawingService,
  RemoveSheetDrawingCommand,
  SheetDrawingAnchorType,
  transformToDrawingPosition,
} from "@univerjs/preset-sheets-drawing";
import { SheetSkeletonService } from "@univerjs/sheets";
import { type Frame, pictureName, stackPictures } from "../../taskpane/workbook/stack-pictures";
import type { Edit, Picture } from "../../taskpane/workbook/workbook";
import type { Spreadsheet } from "../engine/spreadsheet";
import type { Transaction } from "./transaction";

export function picturesOn({ injector }: Spreadsheet, sheet: Worksheet): ISheetImage[] {
  const drawings = injector.get(ISheetDrawingService).getDrawingData(sheet.getUnitId(), sheet.getSheetId());
  return Object.values(drawings).filter((drawing): drawing is ISheetImage => "source" in drawing);
}

/** Removes a block's pictures from a sheet, and returns them. */
export function removePictures(spreadsheet: Spreadsheet, { run }: Transaction, sheet: Worksheet, block: string) {
  const drawings = picturesOn(spreadsheet, sheet).filter(({ name }) => name?.startsWith(pictureName(block)));
  if (drawings.length > 0) run(RemoveSheetDrawingCommand, { unitId: sheet.getUnitId(), drawings });
  return drawings;
}

function frameOf({ transform }: ISheetImage): Frame {
  const { left = 0, top = 0, width = 0, height = 0 } = transform ?? {};
  return { left, top, width, height };
}

export function replacePictures(
  spreadsheet: Spreadsheet,
  transaction: Transaction,
  sheet: Worksheet,
  { block, at, ...wanted }: NonNullable<Edit["pictures"]>,
): void {
  const [unitId, subUnitId] = [sheet.getUnitId(), sheet.getSheetId()];
  const skeleton = spreadsheet.injector.get(SheetSkeletonService).ensureSkeleton(unitId, subUnitId);
  if (!skeleton) throw new Error("The sheet has no layout");
  // Rows and columns may have changed since the sheet was last drawn.
  skeleton.makeDirty(true);
  skeleton.calculate();
  const { startX, startY } = skeleton.getCellWithCoordByIndex(at.row, at.column);
  const removed = removePictures(spreadsheet, transaction, sheet, block);
  const present = ({ id }: Picture) =>
    removed
      .filter(({ name }) => name === pictureName(block, id))
      .map(frameOf)
      .find(({ left, top }) => left + top > 0);
  const others = picturesOn(spreadsheet, sheet).map(frameOf);
  const placed = stackPictures(wanted, { left: startX, top: startY }, present, others);
  const drawings = placed.map(({ id, png, description, left, top, width, height }): ISheetImage => {
    const transform = { left, top, width, height };
    const position = transformToDrawingPosition(transform, skeleton);
    return {
      unitId,
      subUnitId,
      drawingId: pictureName(block, id),
      name: pictureName(block, id),
      description,
      drawingType: DrawingTypeEnum.DRAWING_IMAGE,
      imageSourceType: ImageSourceType.BASE64,
      source: `data:image/png;base64,${png}`,
      anchorType: SheetDrawingAnchorType.Position,
      transform,
      sheetTransform: position,
      axisAlignSheetTransform: position,
    };
  });
  if (drawings.length > 0) transaction.run(InsertSheetDrawingCommand, { unitId, drawings });
}
