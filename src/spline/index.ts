export { Spline } from "./spline.js";
export { Surface } from "./surface.js";
