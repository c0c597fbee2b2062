export { drawPicture, type PictureOptions } from "./picture/draw-picture.ts";
