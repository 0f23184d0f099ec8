/** NAG's enum members, with NAG's numbers. */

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
