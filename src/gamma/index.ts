export type { Recycled } from "../recycling/operands.js";
export { type GammaPdfOptions, gammaPdf } from "./pdf.js";
