/** Between the names and the numbers of enum members and error codes. */
import type { Arguments, Family } from "../../description/family.js";
import { enumName, enumValue } from "../../runtime/enumerations.js";
import { errorCode, errorName } from "../../runtime/error-names.js";

export function specs(): Record<string, Family> {
  const lookUp = (purpose: string, stems: string, list: Arguments): Family => ({
    purpose,
    stems,
    arguments: list,
    returns: "name" in list ? "int" : "string",
    fl: false,
    cl: { status: "none" },
  });
  return {
    x04na: lookUp("Value of an enum member, or -1", "enum_name_to_value", { name: "string: The member's name" }),
    x04nb: lookUp("Name of an enum member, or null", "enum_value_to_name", { value: "int: The member's value" }),
    x04nc: lookUp("Number of an error code, or -1", "error_name_to_code", { name: "string: The code's name" }),
    x04nd: lookUp("Name of an error code, or null", "code_to_error_name", { code: "int: The code's number" }),
  };
}

export const x04na = (name: string): number => enumValue(name) ?? -1;
export const x04nb = (value: number): string | null => enumName(value) ?? null;
export const x04nc = (name: string): number => errorCode(name) ?? -1;
export const x04nd = (code: number): string | null => errorName(code) ?? null;
