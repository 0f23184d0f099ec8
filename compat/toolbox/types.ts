type Row = Float64Array | Int32Array | readonly number[];

/** As in MATLAB, a number is a vector of length 1, and a matrix with one row or one column is a vector too. */
export type Vector = number | Row | readonly Row[];

/** An array of rows. A flat array is one row. */
export type Matrix = Row | readonly Row[];

/** Names and values in turn: `"ncap7", 14`. */
export type Options<Name extends string, Value = number> = (Name | Value)[];
