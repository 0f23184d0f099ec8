import { mkdirSync } from "node:fs";
import { writeIfChanged } from "./files.js";
import { routineReference } from "./routine-reference.js";

mkdirSync("docs/routines", { recursive: true });
for (const [name, text] of Object.entries(routineReference())) writeIfChanged(`docs/routines/${name}`, text);
