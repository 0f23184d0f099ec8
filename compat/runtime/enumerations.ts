import { ENUM_MEMBERS } from "./numbers.generated.js";

/** The members of each enum type. */
export const ENUMERATIONS = {
  Nag_Boolean: ["Nag_FALSE", "Nag_TRUE"],
  Nag_OrderType: ["Nag_RowMajor", "Nag_ColMajor"],
  Nag_TailProbability: [
    "Nag_LowerTail",
    "Nag_UpperTail",
    "Nag_TwoTailSignif",
    "Nag_TwoTailConfid",
    "Nag_TwoTail",
    "Nag_Central",
  ],
  Nag_MatrixType: [
    "Nag_GeneralMatrix",
    "Nag_LowerMatrix",
    "Nag_UpperMatrix",
    "Nag_DiagonalMatrix",
    "Nag_LowerFactored",
    "Nag_UpperFactored",
  ],
  Nag_DerivType: [
    "Nag_LeftDerivs",
    "Nag_RightDerivs",
    "Nag_NoDerivs",
    "Nag_LeftDerivs_1",
    "Nag_RightDerivs_1",
    "Nag_LeftDerivs_2",
    "Nag_RightDerivs_2",
    "Nag_LeftDerivs_3",
    "Nag_RightDerivs_3",
  ],
  Nag_BoundInterval: ["Nag_UpperSemiInfinite", "Nag_LowerSemiInfinite", "Nag_Infinite"],
  Nag_ErrorControl: ["Nag_Relative", "Nag_Absolute", "Nag_Mixed"],
  Nag_ScaleType: ["Nag_ScaleProvided", "Nag_NoScaleProvided"],
  Nag_TransType: ["Nag_NoTrans", "Nag_Trans", "Nag_ConjTrans"],
  Nag_UploType: ["Nag_Upper", "Nag_Lower"],
  Nag_DiagType: ["Nag_NonUnitDiag", "Nag_UnitDiag", "Nag_NonRefDiag"],
  Nag_LabelType: ["Nag_NoLabels", "Nag_IntegerLabels", "Nag_CharacterLabels"],
  Nag_SortOrder: ["Nag_Ascending", "Nag_Descending"],
  Nag_TransformDirection: ["Nag_ForwardTransform", "Nag_BackwardTransform"],
  Nag_Start: ["Nag_Cold", "Nag_Warm"],
  Nag_SumSquare: ["Nag_AboutMean", "Nag_AboutZero"],
  Nag_SplineVectorSort: [
    "Nag_SplineVectorSort_Sorted",
    "Nag_SplineVectorSort_Sorted_Indexed",
    "Nag_SplineVectorSort_Sorted_Indexed_Perm",
    "Nag_SplineVectorSort_Unsorted",
    "Nag_SplineVectorSort_Unsorted_Indexed",
  ],
} as const satisfies Record<string, readonly (keyof typeof ENUM_MEMBERS)[]>;

export type EnumerationName = keyof typeof ENUMERATIONS;

export function enumValue(name: string): number | undefined {
  const values: Readonly<Record<string, number>> = ENUM_MEMBERS;
  return Object.hasOwn(values, name) ? values[name] : undefined;
}

export function enumName(value: number): string | undefined {
  return Object.keys(ENUM_MEMBERS).find((name) => enumValue(name) === value);
}
