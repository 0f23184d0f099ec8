import type { ProductDetails } from "./types.js";

/** As in "Mark 30.2, product NLL6I302BL, vendor library (self-contained)". Empty if the library does not say. */
export function describeProduct({ mark, productCode, vendorLibrary }: ProductDetails): string {
  const parts = [
    mark && `Mark ${mark}`,
    productCode && `product ${productCode}`,
    vendorLibrary && `vendor library ${vendorLibrary}`,
  ];
  return parts.filter(Boolean).join(", ");
}
