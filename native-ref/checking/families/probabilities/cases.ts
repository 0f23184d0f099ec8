/** Cases for a scalar distribution function, and for a vectorised one, from a maker of elements. */

import type { Inputs } from "../../calls/describe.js";
import { allThenEach, Draw } from "../../diff/draw.js";
import { recycledKinds } from "../shared/recycling.js";
import type { CaseGenerator, Recipes } from "../types.js";
import { type Element, type ElementMaker, REGIMES, type Regime } from "./elements.js";

function inEachRegime(recipe: (draw: Draw, regime: Regime) => Inputs): Recipes {
  return Object.fromEntries(Object.entries(REGIMES).map(([name, regime]) => [name, (draw) => recipe(draw, regime)]));
}

/** Either full accuracy, or some less. */
export function withTol(draw: Draw): Inputs {
  return { tol: draw.pick([0, 0, draw.scale(1e-12, 1e-3)]) };
}

export function scalarCases(make: ElementMaker, scalars?: (draw: Draw) => Inputs, errors?: Recipes): CaseGenerator {
  return { kinds: inEachRegime((draw, regime) => ({ ...make(draw, regime), ...scalars?.(draw) })), errors };
}

function column(name: string, values: readonly (number | string)[]): Inputs {
  return { [`l${name}`]: values.length, [name]: name === "tail" ? values.join("") : (values as number[]) };
}

export function fromElements(elements: readonly Element[]): Inputs {
  const columns = Object.keys(elements[0]).map((name) =>
    column(
      name,
      elements.map((element) => element[name]),
    ),
  );
  return Object.assign({}, ...columns);
}

export interface VectorFamily {
  readonly make: ElementMaker;
  /** For each `ivalid`, changes that give it to any valid element. */
  readonly spoilers: readonly Element[];
  /** Draws values that are valid in any combination, where those of `make` are not. */
  readonly recycled?: (draw: Draw) => Element;
  readonly scalars?: (draw: Draw) => Inputs;
}

export function vectorCases({ make, spoilers, recycled, scalars }: VectorFamily): CaseGenerator {
  const ordinary = (draw: Draw): Element => make(draw, REGIMES.ordinary);
  const problem = (draw: Draw, elements: Element[]): Inputs => ({ ...fromElements(elements), ...scalars?.(draw) });
  function recycling(): Recipes {
    const names = Object.keys(ordinary(new Draw(0)));
    return recycledKinds(names, (array, draw) => {
      const drawn = (name: string) => array(name, (own) => (recycled ?? ordinary)(own)[name]);
      return Object.assign({}, ...names.map((name) => column(name, drawn(name))), scalars?.(draw));
    });
  }
  return {
    // On demand, since an element is drawn through a deviate, and every command loads this file.
    get kinds() {
      const elements = (draw: Draw, regime: Regime): Element[] => draw.list(2, 8, (own) => make(own, regime), 1);
      return { ...inEachRegime((draw, regime) => problem(draw, elements(draw, regime))), ...recycling() };
    },
    errors: {
      invalidElement(draw) {
        const elements = draw.list(1, 6, ordinary, 0);
        const invalid = draw.inTurn(allThenEach(spoilers)).map((spoiler) => ({ ...ordinary(draw), ...spoiler }));
        return problem(draw, elements.toSpliced(draw.integer(0, elements.length), 0, ...invalid));
      },
    },
  };
}
