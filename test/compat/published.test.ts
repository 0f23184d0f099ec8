/** Every example that NAG publishes for our families, through each form, to the last printed digit. */
import { describe, expect, test } from "vitest";
import * as nag from "../../compat/index.js";
import * as toolbox from "../../compat/toolbox/index.js";
import { figures, matches, published } from "../../examples/published/printed.js";

const { ref, NAGERR_DEFAULT: HARD } = nag;
const zeros = (length) => new Float64Array(length);
const ints = (length) => new Int32Array(length);
const joined = (arrays) => arrays.flatMap((values) => Array.from(values));
const transposed = (rows) => rows[0].map((_, j) => rows.map((row) => row[j]));
const midpoints = (x) => x.slice(1).map((value, i) => (value + x[i]) / 2);
const curve = ({ ncap7, lamda, c }) => ({ n: ncap7, lamda, c });
const surface = ({ px, lamda, py, mu, c }) => ({ nx: px, lamda, ny: py, mu, c });
const padded = ({ ncap7, c }) => [...c, 0, 0, 0, 0].slice(0, ncap7);

/** Calls `write(output)` and returns what it wrote. */
function written(output, write) {
  write(output);
  return "value" in output ? output.value : output;
}

const valuesOf = (lamda, c, points) =>
  points.map((x) => written(ref(), (s) => nag.e02bbf(lamda.length, lamda, c, x, s, ref(0))));

function walkPanels(point, m, panels) {
  return Array.from({ length: panels }, (_, panel) => {
    const members = [];
    for (let r = point[m + panel]; r !== 0; r = point[r - 1]) members.push(r - 1);
    return members;
  });
}

/** `check` turns what one form returned into lists of figures. Each form gets its own copy of the inputs. */
function example(file, forms, check) {
  describe(`the published example of ${file}`, () => {
    test.each(Object.keys(forms))("%s matches it to the last printed digit", (form) => {
      const { inputs, printed } = published(file);
      const all = check(forms[form](structuredClone(inputs)), printed, inputs).flat();
      expect(all.length).toBeGreaterThan(0);
      expect(all.filter((figure) => !matches(figure))).toEqual([]);
    });
  });
}

test("a figure that is off in its last digit, or NaN, does not match", () => {
  const verdicts = [100.49, 100.51, Number.NaN].map((ours) => matches({ label: "", theirs: ".100D+03", ours }));
  expect(verdicts).toEqual([true, false, false]);
  expect(matches({ label: "", theirs: "0.595E-03", ours: 0.000596 })).toBe(false);
});

for (const file of ["g01kkf", "g01kkc"]) {
  const call = (routine, ilog, status) => (i) => {
    const [pdf, ivalid] = [zeros(i.lx), ints(i.lx).fill(9)];
    routine(ilog, i.lx, i.x, i.la, i.a, i.lb, i.b, pdf, ivalid, status);
    return [pdf, ivalid];
  };
  example(
    file,
    {
      g01kkf: call(nag.g01kkf, 0, ref(0)),
      g01kkc: call(nag.g01kkc, nag.Nag_FALSE, HARD),
      g01kk: (i) => toolbox.g01kk(0, i.x, i.a, i.b),
    },
    ([pdf, ivalid], printed) => [figures("pdf", printed.pdf, pdf), figures("ivalid", printed.ivalid, ivalid)],
  );
}

for (const file of ["g01lbf", "g01lbc"]) {
  const square = ({ n, sig }) => sig.map((row) => [...row, ...Array(n - row.length).fill(Number.NaN)]);
  const call = (routine, ilog, iuld, status) => (i) => {
    const [pdf, rank] = [zeros(i.k), ref()];
    routine(ilog, i.k, i.n, i.x.flat(), i.n, i.xmu, iuld, transposed(square(i)).flat(), i.n, pdf, rank, status);
    return [pdf, rank.value];
  };
  example(
    file,
    {
      g01lbf: call(nag.g01lbf, 0, 1, ref(0)),
      g01lbc: call(nag.g01lbc, false, nag.Nag_LowerMatrix, HARD),
      g01lb: (i) => toolbox.g01lb(0, i.k, transposed(i.x), i.xmu, 1, square(i)),
    },
    ([pdf, rank], printed) => [figures("pdf", printed.pdf, pdf), figures("rank", printed.rank, rank)],
  );
}

for (const file of ["g01taf", "g01tac"]) {
  const letters = published("g01taf").inputs.tail;
  const call = (routine, tail, status) => (i) => {
    const [x, ivalid] = [zeros(i.lp), ints(i.lp).fill(9)];
    routine(i.ltail, tail, i.lp, i.p, i.lxmu, i.xmu, i.lxstd, i.xstd, x, ivalid, status);
    return [x, ivalid];
  };
  example(
    file,
    {
      g01taf: call(nag.g01taf, letters.join(""), ref(0)),
      g01tac: call(nag.g01tac, published("g01tac").inputs.tail.map(nag.x04nac), HARD),
      g01ta: (i) => toolbox.g01ta(letters, i.p, i.xmu, i.xstd),
    },
    ([x, ivalid], printed) => [figures("x", printed.x, x), figures("ivalid", printed.ivalid, ivalid)],
  );
}

const cubicRows = ({ t }) => [...t.map((u) => [1, u, u * u, u ** 3]), ...t.map((u) => [0, 1, 2 * u, 3 * u * u])];

/** The published figures were printed by the one call of `monit`, so they are checked there and on exit. */
function monitored(solve) {
  return (i) => {
    const seen = [];
    const atExit = solve(i, (_n, x, _niter, _k, el1n) => seen.push([Array.from(x), el1n]));
    expect(seen).toHaveLength(1);
    return [seen[0], atExit];
  };
}

example(
  "e02gbf",
  {
    e02gbf: monitored((i, monit) => {
      const [e, el1n] = [cubicRows(i).flat(), ref()];
      nag.e02gbf(i.m, i.n, i.mpl, e, i.lde, i.f, i.x, i.mxs, monit, i.iprint, ref(), el1n, ints(12), [], 87, ref(0));
      return [i.x, el1n.value];
    }),
    e02gb: monitored((i, monit) => {
      const [, x, , el1n] = toolbox.e02gb(i.m, transposed(cubicRows(i)), i.f, i.x, i.mxs, monit, i.iprint);
      return [x, el1n];
    }),
  },
  (results, printed) =>
    results.flatMap(([x, el1n]) => [figures("x", printed.x, x), figures("el1n", printed.el1n, el1n)]),
);

// The example interpolates exp(x), which its listing rounds.
example(
  "e01baf",
  {
    e01baf: ({ m, x, lck, lwrk }) => {
      const [lamda, c] = [zeros(lck), zeros(lck)];
      nag.e01baf(m, x, x.map(Math.exp), lamda, c, lck, zeros(lwrk), lwrk, ref(0));
      return [lamda, c];
    },
    e01bac: ({ m, x }) => {
      const { lamda, c } = written({}, (spline) => nag.e01bac(m, x, x.map(Math.exp), spline, HARD));
      return [lamda, c];
    },
    e01ba: ({ x }) => toolbox.e01ba(x, x.map(Math.exp)),
  },
  ([lamda, c], printed, { m, x }) => [
    figures("lamda", printed.lamda_4_to_8, lamda.slice(3, 8)),
    figures("c", printed.c, c.slice(0, m)),
    figures("ordinates", printed.ordinates, valuesOf(lamda, c, x)),
    figures("between", printed.fit_at_midpoints, valuesOf(lamda, c, midpoints(x))),
  ],
);

example(
  "e02baf",
  {
    e02baf: ({ m, ncap7, x, y, w, lamda }) => {
      const [c, ss] = [zeros(ncap7), ref()];
      nag.e02baf(m, ncap7, x, y, w, lamda, zeros(m), zeros(4 * ncap7), c, ss, ref(0));
      return [lamda, c, ss.value];
    },
    e02bac: ({ m, ncap7, x, y, w, lamda }) => {
      const [spline, ss] = [{ n: ncap7, lamda, c: null }, ref()];
      nag.e02bac(m, x, y, w, ss, spline, HARD);
      return [lamda, spline.c, ss.value];
    },
    e02ba: ({ x, y, w, lamda }) => toolbox.e02ba(x, y, w, lamda),
  },
  ([lamda, c, ss], printed, { ncap7, x, y }) => [
    figures("knots", printed.distinct_knots, lamda.slice(3, ncap7 - 3)),
    figures("c", printed.c, c.slice(0, ncap7 - 4)),
    figures("ss", printed.ss, ss),
    figures("fit", printed.fit_at_x, valuesOf(lamda, c, x)),
    figures(
      "residual",
      printed.fit_minus_y,
      valuesOf(lamda, c, x).map((fit, r) => fit - y[r]),
    ),
    figures("between", printed.fit_at_midpoints, valuesOf(lamda, c, midpoints(x))),
  ],
);

example(
  "e02bbf",
  {
    e02bbf: (i) => valuesOf(i.lamda, i.c, i.x),
    e02bbc: (i) => i.x.map((x) => written(ref(), (s) => nag.e02bbc(x, s, curve(i), HARD))),
    e02bb: (i) => i.x.map((x) => toolbox.e02bb(i.lamda, padded(i), x)[0]),
  },
  (s, printed) => [figures("s", printed.s, s)],
);

const onBothSides = (derivatives) => (i) => i.left.map((left) => joined(i.x.map((x) => derivatives(i, x, left))));

example(
  "e02bcf",
  {
    e02bcf: onBothSides((i, x, left) =>
      written(zeros(4), (s) => nag.e02bcf(i.ncap7, i.lamda, i.c, x, left, s, ref(0))),
    ),
    e02bcc: onBothSides((i, x, left) =>
      written(zeros(4), (s) => nag.e02bcc(left === 1 ? nag.Nag_LeftDerivs : nag.Nag_RightDerivs, x, s, curve(i), HARD)),
    ),
    e02bc: onBothSides((i, x, left) => toolbox.e02bc(i.lamda, padded(i), x, left)[0]),
  },
  ([left, right], printed) => [figures("left", printed.s_left, left), figures("right", printed.s_right, right)],
);

example(
  "e02bdf",
  {
    e02bdf: (i) => written(ref(), (dint) => nag.e02bdf(i.ncap7, i.lamda, i.c, dint, ref(0))),
    e02bdc: (i) => written(ref(), (integral) => nag.e02bdc(curve(i), integral, HARD)),
    e02bd: (i) => toolbox.e02bd(i.lamda, padded(i))[0],
  },
  (dint, printed) => [figures("dint", printed.dint, dint)],
);

example(
  "e01daf",
  {
    e01daf: ({ mx, my, x, y, f }) => {
      const [px, py, lamda, mu, c] = [ref(), ref(), zeros(mx + 4), zeros(my + 4), zeros(mx * my)];
      nag.e01daf(mx, my, x, y, f, px, py, lamda, mu, c, zeros((mx + 6) * (my + 6)), ref(0));
      return [px.value, py.value, lamda, mu, c];
    },
    e01dac: ({ mx, my, x, y, f }) => {
      const { nx, ny, lamda, mu, c } = written({}, (spline) => nag.e01dac(mx, my, x, y, f, spline, HARD));
      return [nx, ny, lamda, mu, c];
    },
    e01da: ({ x, y, f }) => toolbox.e01da(x, y, f),
  },
  ([px, py, lamda, mu, c], printed) => [
    figures("lamda", printed.lamda_4_to_8, lamda.slice(3, px - 3)),
    figures("mu", printed.mu_4_to_7, mu.slice(3, py - 3)),
    figures("c", printed.c, c),
  ],
);

example(
  "e02zaf",
  {
    e02zaf: ({ px, py, lamda, mu, m, x, y, npoint, nadres }) =>
      written(ints(npoint), (point) =>
        nag.e02zaf(px, py, lamda, mu, m, x, y, point, npoint, ints(nadres), nadres, ref(0)),
      ),
    e02zac: ({ px, py, lamda, mu, m, x, y, npoint }) =>
      written(ints(npoint), (point) => nag.e02zac(px, py, lamda, mu, m, x, y, point, HARD)),
    e02za: ({ lamda, mu, x, y }) => toolbox.e02za(lamda, mu, x, y)[0],
  },
  (point, printed, { m, nadres, x, y }) =>
    walkPanels(point, m, nadres).map((members, panel) =>
      figures(
        `panel ${panel + 1}`,
        printed.panels_x_y[panel],
        members.flatMap((r) => [x[r], y[r]]),
      ),
    ),
);

example(
  "e02daf",
  {
    e02daf: ({ m, px, py, x, y, f, w, lamda, mu, point, npoint, nc, eps }) => {
      const [dl, c, sigma, rank, nws] = [zeros(nc), zeros(nc), ref(), ref(), (2 * nc + 1) * (3 * py - 6) - 2];
      nag.e02daf(m, px, py, x, y, f, w, lamda, mu, point, npoint, dl, c, nc, zeros(nws), nws, eps, sigma, rank, ref(0));
      return [lamda, mu, dl, c, sigma.value, rank.value];
    },
    e02dac: (i) => {
      const [spline, dl, sigma, rank] = [surface(i), zeros(i.nc), ref(), ref()];
      nag.e02dac(i.m, i.x, i.y, i.f, i.w, i.point, dl, i.eps, sigma, rank, spline, HARD);
      return [i.lamda, i.mu, dl, spline.c, sigma.value, rank.value];
    },
    e02da: ({ x, y, f, w, lamda, mu, point, eps }) => toolbox.e02da(x, y, f, w, lamda, mu, point, eps),
  },
  ([lamda, mu, , c, sigma, rank], printed, { m, x, y, f, point, npoint }) => {
    const [fit] = toolbox.e02de(x, y, lamda, mu, c);
    const rows = walkPanels(point, m, npoint - m)
      .flat()
      .flatMap((r) => [x[r], y[r], f[r], fit[r], fit[r] - f[r]]);
    return [
      figures("rank", printed.rank, rank),
      figures("sigma", [printed.sigma_e02dac, printed.sigma_e02daf], [sigma, sigma]),
      figures("c", printed.c, c),
      figures("table", printed.panel_order_x_y_f_fit_residual, rows),
    ];
  },
);

example(
  "e02def",
  {
    e02def: ({ m, px, py, x, y, lamda, mu, c }) =>
      written(zeros(m), (ff) => nag.e02def(m, px, py, x, y, lamda, mu, c, ff, zeros(py - 4), ints(py - 4), ref(0))),
    e02dec: (i) => written(zeros(i.m), (ff) => nag.e02dec(i.m, i.x, i.y, ff, surface(i), HARD)),
    e02de: ({ x, y, lamda, mu, c }) => toolbox.e02de(x, y, lamda, mu, c)[0],
  },
  (ff, printed) => [figures("ff", printed.ff, ff)],
);

example(
  "e02dff",
  {
    e02dff: ({ mx, my, px, py, x, y, lamda, mu, c }) =>
      written(zeros(mx * my), (ff) =>
        nag.e02dff(mx, my, px, py, x, y, lamda, mu, c, ff, zeros(34), 34, ints(12), 12, ref(0)),
      ),
    e02dfc: (i) => written(zeros(i.mx * i.my), (ff) => nag.e02dfc(i.mx, i.my, i.x, i.y, ff, surface(i), HARD)),
    e02df: ({ x, y, lamda, mu, c }) => toolbox.e02df(x, y, lamda, mu, c)[0],
  },
  (ff, printed) => [figures("ff", transposed(printed.ff_rows_y_columns_x), ff)],
);

const valuesAndSlopes = (onGrid) => (i) => [onGrid(i, 0, 0), onGrid(i, i.nux, i.nuy)];

example(
  "e02dhf",
  {
    e02dhf: valuesAndSlopes(({ mx, my, px, py, x, y, lamda, mu, c }, nux, nuy) =>
      written(zeros(mx * my), (z) => nag.e02dhf(mx, my, px, py, x, y, lamda, mu, c, nux, nuy, z, ref(0))),
    ),
    e02dhc: valuesAndSlopes((i, nux, nuy) =>
      written(zeros(i.mx * i.my), (z) => nag.e02dhc(i.mx, i.my, i.x, i.y, nux, nuy, z, surface(i), HARD)),
    ),
    e02dh: valuesAndSlopes(({ x, y, lamda, mu, c }, nux, nuy) => toolbox.e02dh(x, y, lamda, mu, c, nux, nuy)[0]),
  },
  ([values, slopes], printed) => [
    figures("value", transposed(printed.value_rows_y_columns_x), values),
    figures("z", transposed(printed.z_rows_y_columns_x), slopes),
  ],
);
