import type { Arguments } from "../../description/family.js";

export const USER_DATA: Arguments = {
  iuser: "opaque[Integer]: Any value, handed to the callback",
  ruser: "opaque[double]: Any value, handed to the callback",
};
