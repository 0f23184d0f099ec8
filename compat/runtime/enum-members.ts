/** NAG's enum members, with NAG's numbers where we know them. */

// Nag_Boolean
export const Nag_FALSE = 0;
export const Nag_TRUE = 1;

// Nag_OrderType
export const Nag_RowMajor = 101;
export const Nag_ColMajor = 102;

// Nag_TailProbability
export const Nag_LowerTail = 1329;
export const Nag_UpperTail = 1330;
export const Nag_TwoTailSignif = 1331;
export const Nag_TwoTailConfid = 1332;
export const Nag_TwoTail = 1333;
export const Nag_Central = 1334;

// Nag_MatrixType
export const Nag_GeneralMatrix = 1606;
export const Nag_LowerMatrix = 1607;
export const Nag_UpperMatrix = 1608;
export const Nag_DiagonalMatrix = 500023;
export const Nag_LowerFactored = 500024;
export const Nag_UpperFactored = 500025;

// Nag_DerivType
export const Nag_LeftDerivs = 1104;
export const Nag_RightDerivs = 1105;
export const Nag_NoDerivs = 500035;
export const Nag_LeftDerivs_1 = 500036;
export const Nag_RightDerivs_1 = 500037;
export const Nag_LeftDerivs_2 = 500038;
export const Nag_RightDerivs_2 = 500039;
export const Nag_LeftDerivs_3 = 500040;
export const Nag_RightDerivs_3 = 500041;

// Nag_BoundInterval
export const Nag_UpperSemiInfinite = 1076;
export const Nag_LowerSemiInfinite = 1077;
export const Nag_Infinite = 1078;

// Nag_ErrorControl
export const Nag_Relative = 1087;
export const Nag_Absolute = 1088;
export const Nag_Mixed = 1089;

// Nag_ScaleType
export const Nag_ScaleProvided = 500014;
export const Nag_NoScaleProvided = 500015;

// Nag_TransType
export const Nag_NoTrans = 111;
export const Nag_Trans = 112;
export const Nag_ConjTrans = 113;

// Nag_UploType
export const Nag_Upper = 121;
export const Nag_Lower = 122;

// NAG's numbers for the rest are unknown, so these are ours. A new member takes the next one.

// Nag_DiagType
export const Nag_NonUnitDiag = 800001;
export const Nag_UnitDiag = 800002;
export const Nag_NonRefDiag = 800003;

// Nag_LabelType
export const Nag_NoLabels = 800004;
export const Nag_IntegerLabels = 800005;
export const Nag_CharacterLabels = 800006;

// Nag_SortOrder
export const Nag_Ascending = 800007;
export const Nag_Descending = 800008;

// Nag_TransformDirection
export const Nag_ForwardTransform = 800009;
export const Nag_BackwardTransform = 800010;

// Nag_Start
export const Nag_Cold = 800011;
export const Nag_Warm = 800012;

// Nag_SumSquare
export const Nag_AboutMean = 800013;
export const Nag_AboutZero = 800014;

// Nag_SplineVectorSort
export const Nag_SplineVectorSort_Sorted = 800015;
export const Nag_SplineVectorSort_Sorted_Indexed = 800016;
export const Nag_SplineVectorSort_Sorted_Indexed_Perm = 800017;
export const Nag_SplineVectorSort_Unsorted = 800018;
export const Nag_SplineVectorSort_Unsorted_Indexed = 800019;
