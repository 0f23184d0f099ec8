import * as toolbox from "../../compat/toolbox/index.js";
import { descriptionOf } from "../../native-ref/checking/calls/shape.js";
import { toolboxArguments } from "../support/toolbox-call.js";

import { CallbackError, isClear, numbersIn, Trial } from "./trial.js";

export class ToolboxTrial extends Trial {
  static slotsOf(shape) {
    const { inputs, scalars } = descriptionOf(shape.family).toolbox;
    const options = scalars
      .filter(({ option }) => option)
      .map(({ key }) => shape.leaves.find((leaf) => leaf.key === key));
    return [
      ...inputs.map((argument, at) => ({ argument, at })),
      ...options.map((argument, i) => ({ argument, at: inputs.length + 2 * i + 1 })),
    ].map(({ argument, at }) => ({ argument: { ...argument, intent: "in", isToolbox: true }, at }));
  }

  constructor(start, forms = toolbox) {
    super();
    const { form, inputs, options } = toolboxArguments(start.call);
    Object.assign(this, {
      start,
      form,
      forms,
      args: [...inputs, ...options],
      slots: ToolboxTrial.slotsOf(start.shape),
    });
  }

  conduct({ refused, finite }, changed) {
    const { name, outputs } = this.form;
    const faults = [];
    try {
      const results = Reflect.get(this.forms, name)(...this.args);
      this.status = /^(ifail|info)$/.test(outputs.at(-1)) ? results.at(-1) : 0;
      this.results = results;
      if (results.length !== outputs.length) faults.push(`returned ${results.length} outputs`);
      if (refused && this.status === 0) faults.push("was accepted");
      const wasFinite = (key) => !numbersIn(this.start.usual.values[key]).some(Number.isNaN);
      this.nans = outputs.filter((key, i) => wasFinite(key) && numbersIn(results[i]).some(Number.isNaN));
      if (finite && this.status === 0) faults.push(...this.nans.map((key) => `gave NaN in ${key}`));
    } catch (thrown) {
      this.thrown = thrown;
      const isReported = thrown instanceof toolbox.NagToolboxError || thrown instanceof CallbackError;
      if (!isReported && !isClear(thrown, name)) faults.push(`threw ${thrown.stack}`);
    }
    return [
      ...faults,
      ...this.slots.flatMap(({ argument }, i) => (changed(i).length > 0 ? `changed ${argument.name}` : [])),
    ];
  }
}
