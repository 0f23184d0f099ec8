import { writeIfChanged } from "./files.js";
import { routineReference } from "./routine-reference.js";

writeIfChanged("docs/routines.md", routineReference());
