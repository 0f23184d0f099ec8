/**
 * Runs before each file that shares its worker's modules, and undoes what the last one has set. A helper module is
 * loaded once for all of them, so a hook at its top level would reach only the first.
 */
import { vi } from "vitest";
import { currentUnits, STANDARD_ERROR, STANDARD_OUTPUT, setUnitWriter } from "../../compat/runtime/units.js";
import { nag_issue_warnings } from "../../compat/toolbox/errors.js";
import { setThreadCount } from "../../src/base/threads/index.js";

vi.useRealTimers();
vi.unstubAllEnvs();
vi.unstubAllGlobals();
Object.assign(currentUnits, { error: STANDARD_OUTPUT, advisory: STANDARD_OUTPUT });
for (const unit of [STANDARD_OUTPUT, STANDARD_ERROR]) setUnitWriter(unit, null);
nag_issue_warnings(false);
setThreadCount(1);
