import { ImageSourceType } from "@univerjs/core";
import { fail } from "./failure.js";
import { PIXELS_PER_POINT } from "./range-format.js";

const PNG_OR_JPEG = /^(iVBORw0KGgo|\/9j\/)[A-Za-z0-9+/]+=*$/;
const SETTABLE = ["Left", "Top", "Width", "Height", "AltTextDescription", "Name"];

/** Each sheet's pictures, by the sheet's id. */
const shapesBySheet = new Map();
let shapesAdded = 0;

/** The row or column in which a distance ends, and the pixels left over. */
export function locate(points, sizeOf) {
  let [index, pixels] = [0, points * PIXELS_PER_POINT];
  while (pixels >= sizeOf(index)) pixels -= sizeOf(index++);
  return [index, pixels];
}

async function draw(sheet, shape) {
  const { _base64, Left, Top, Width, Height } = shape;
  const [column, columnOffset] = locate(Left, (i) => sheet.getColumnWidth(i));
  const [row, rowOffset] = locate(Top, (i) => sheet.getRowHeight(i));
  const image = await sheet
    .newOverGridImage()
    .setSource(`data:image/png;base64,${_base64}`, ImageSourceType.BASE64)
    .setColumn(column)
    .setColumnOffset(columnOffset)
    .setRow(row)
    .setRowOffset(rowOffset)
    .setWidth(Width * PIXELS_PER_POINT)
    .setHeight(Height * PIXELS_PER_POINT)
    .buildAsync();
  sheet.insertImages([image]);
  shape._drawingId = image.drawingId;
}

/** Excel.ShapeCollection, for pictures only. */
export function createShapes(sheet) {
  const id = sheet.getSheetId();
  if (!shapesBySheet.has(id)) shapesBySheet.set(id, []);
  const shapes = shapesBySheet.get(id);

  function addImage(base64) {
    if (!PNG_OR_JPEG.test(base64)) fail("InvalidArgument", "A picture must be a PNG or JPEG in plain base 64.");
    const values = { Left: 0, Top: 0, Width: 100, Height: 100, Name: "Picture" };
    const shape = { _type: "Shape", _base64: base64, Id: `shape-${++shapesAdded}` };
    shape.Delete = () => {
      shapes.splice(shapes.indexOf(shape), 1);
      sheet.getImageById(shape._drawingId)?.remove();
    };
    for (const name of SETTABLE) {
      Object.defineProperty(shape, name, {
        enumerable: true,
        get: () => values[name],
        set(value) {
          values[name] = value;
        },
      });
    }
    shapes.push(shape);
    // By then, the rest of the batch has placed it.
    queueMicrotask(() => draw(sheet, shape));
    return shape;
  }

  return {
    _type: "ShapeCollection",
    _items: () => shapes,
    AddImage: addImage,
    GetItem: (key) => shapes.find(({ Id }) => Id === key) ?? fail("ItemNotFound", "There is no such shape."),
  };
}
