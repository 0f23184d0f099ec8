export type { Recycled } from "../../base/recycling/operands.js";
export { type GammaPdfOptions, gammaPdf } from "./pdf.js";
