import { beforeAll, describe, expect, it } from "vitest";
import * as compat from "../../compat/index.js";
import { published as example, figures, matches } from "../../examples/published/printed.js";
import { describeNative, WIDTHS } from "../support/native.js";
import * as call from "./calls.js";

const { ref, NAGERR_DEFAULT } = compat;
const { zeros } = call;

function expectPrinted(actual, printed) {
  expect(figures("value", printed, [actual].flat(2)).filter((figure) => !matches(figure))).toEqual([]);
}

const byRowsOfY = (z, my) => zeros(my).map((_, r) => z.filter((_, i) => i % my === r));
const curve = ({ lamda, c }) => ({ n: lamda.length, lamda, c });
const surface = ({ lamda, mu, c }) => ({ nx: lamda.length, lamda, ny: mu.length, mu, c });

describeNative("the reference library prints NAG's published results", () => {
  describe.each(WIDTHS)("with %i-bit integers", (integer) => {
    let nag: ReturnType<typeof call.reference>;
    beforeAll(() => {
      nag = call.reference(integer);
    });

    it("g01kk", () => {
      const fl = example("g01kkf");
      expectPrinted(call.gamma(nag, 0, fl.inputs.x, fl.inputs.a, fl.inputs.b).pdf, fl.printed.pdf);
      const { inputs, printed } = example("g01kkc");
      const pdf = zeros(6);
      nag.g01kkc(false, 6, inputs.x, 6, inputs.a, 6, inputs.b, pdf, zeros(6), NAGERR_DEFAULT);
      expectPrinted(pdf, printed.pdf);
    });

    it("g01lb", () => {
      const { inputs, printed } = example("g01lbf");
      const sig = zeros(4).map((_, j) => inputs.sig.map((row) => row[j] ?? Number.NaN));
      const result = call.density(nag, 0, inputs.x, inputs.xmu, 1, sig);
      expectPrinted([result.pdf, result.rank], [printed.pdf, printed.rank]);
      const [pdf, rank] = [zeros(2), ref()];
      nag.g01lbc(false, 2, 4, inputs.x.flat(), 4, inputs.xmu, compat.Nag_LowerMatrix, sig.flat(), 4, pdf, rank, null);
      expect([pdf, rank.value]).toEqual([result.pdf, 4]);
    });

    it("g01ta", () => {
      const { inputs, printed } = example("g01tac");
      expectPrinted(call.deviates(nag, "LUCS", inputs.p).x, printed.x);
      const [x, tails] = [zeros(4), inputs.tail.map(compat.x04nac)];
      nag.g01tac(4, tails, 4, inputs.p, 1, [0], 1, [1], x, zeros(4), NAGERR_DEFAULT);
      expectPrinted(x, printed.x);
    });

    it("e02gb", () => {
      const { inputs, printed } = example("e02gbf");
      const { x, el1n, k, indx, ifail } = call.fitL1(nag, { ...call.monotoneCubic(inputs), mxs: inputs.mxs });
      expectPrinted([x, el1n], [printed.x, printed.el1n]);
      expect([ifail, indx.slice(0, k)]).toEqual([0, [1, 2, 6, 9]]);
    });

    it("e01ba", () => {
      const { inputs, printed } = example("e01baf");
      const [lamda, c, spline] = [zeros(11), zeros(7), {}];
      const y = inputs.x.map(Math.exp); // The printed figures need these unrounded.
      nag.e01baf(7, inputs.x, y, lamda, c, inputs.lck, [], inputs.lwrk, ref(0));
      expectPrinted([lamda.slice(3, 8), c], [printed.lamda_4_to_8, printed.c]);
      nag.e01bac(7, inputs.x, y, spline, NAGERR_DEFAULT);
      expect(spline).toEqual({ n: 11, lamda: Float64Array.from(lamda), c: Float64Array.from(c) });
    });

    it("e02ba", () => {
      const { inputs, printed } = example("e02baf");
      const fit = call.fitCurve(nag, inputs.x, inputs.y, inputs.lamda, inputs.w);
      expectPrinted([fit.lamda.slice(3, 9), fit.c, fit.ss], [printed.distinct_knots, printed.c, printed.ss]);
      const [spline, ss] = [{ n: 12, lamda: inputs.lamda }, ref()];
      nag.e02bac(14, inputs.x, inputs.y, inputs.w, ss, spline, NAGERR_DEFAULT);
      expect([spline, ss.value]).toEqual([{ n: 12, lamda: fit.lamda, c: Float64Array.from(fit.c) }, fit.ss]);
    });

    it("e02bb", () => {
      const { inputs, printed } = example("e02bbf");
      for (const [i, x] of inputs.x.entries()) {
        const s = ref();
        nag.e02bbc(x, s, curve(inputs), NAGERR_DEFAULT);
        expectPrinted([call.value(nag, inputs, x), s.value], [printed.s[i], printed.s[i]]);
      }
    });

    it.each([
      ["s_left", 1, compat.Nag_LeftDerivs],
      ["s_right", 2, compat.Nag_RightDerivs],
    ])("e02bc: %s", (side, left, derivs) => {
      const { inputs, printed } = example("e02bcf");
      for (const [i, x] of inputs.x.entries()) {
        const s = zeros(4);
        nag.e02bcc(derivs, x, s, curve(inputs), NAGERR_DEFAULT);
        expectPrinted([call.derivatives(nag, inputs, x, left), s], [printed[side][i], printed[side][i]]);
      }
    });

    it("e02bd", () => {
      const { inputs, printed } = example("e02bdf");
      const [fl, cl] = [ref(), ref()];
      nag.e02bdf(14, inputs.lamda, inputs.c, fl, ref(0));
      nag.e02bdc(curve(inputs), cl, NAGERR_DEFAULT);
      expectPrinted([fl.value, cl.value], [printed.dint, printed.dint]);
    });

    it("e01da", () => {
      const { inputs, printed } = example("e01daf");
      const [px, py, lamda, mu, c, spline] = [ref(), ref(), zeros(11), zeros(10), zeros(42), {}];
      nag.e01daf(7, 6, inputs.x, inputs.y, inputs.f, px, py, lamda, mu, c, [], ref(0));
      expectPrinted([lamda.slice(3, 8), mu.slice(3, 7), c], [printed.lamda_4_to_8, printed.mu_4_to_7, printed.c]);
      nag.e01dac(7, 6, inputs.x, inputs.y, inputs.f, spline, NAGERR_DEFAULT);
      const typed = (values) => Float64Array.from(values);
      expect(spline).toEqual({ nx: px.value, lamda: typed(lamda), ny: py.value, mu: typed(mu), c: typed(c) });
    });

    it("e02za", () => {
      const { inputs } = example("e02daf");
      const point = zeros(33);
      nag.e02zac(10, 8, inputs.lamda, inputs.mu, 30, inputs.x, inputs.y, point, NAGERR_DEFAULT);
      expect([call.sortPoints(nag, inputs), point]).toEqual([inputs.point, inputs.point]);
      expect(call.sortPoints(nag, example("e02zaf").inputs)).toEqual([4, 0, 5, 9, 6, 10, 0, 0, 0, 0, 1, 2, 7, 3, 0, 8]);
    });

    it("e02da", () => {
      const { inputs, printed } = example("e02daf");
      const fit = call.fitSurface(nag, inputs);
      expectPrinted([fit.rank, fit.sigma, fit.c], [printed.rank, printed.sigma_e02dac, printed.c]);
      const { x, y, f, w, point, eps } = inputs;
      const [spline, dl] = [surface(inputs), zeros(24)];
      nag.e02dac(30, x, y, f, w, point, dl, eps, ref(), ref(), spline, NAGERR_DEFAULT);
      expect([spline, dl]).toEqual([surface({ ...fit, c: Float64Array.from(fit.c) }), fit.dl]);
    });

    it("e02de", () => {
      const { inputs, printed } = example("e02def");
      const [fl, cl] = [zeros(7), zeros(7)];
      nag.e02def(7, 11, 10, inputs.x, inputs.y, inputs.lamda, inputs.mu, inputs.c, fl, [], [], ref(0));
      nag.e02dec(7, inputs.x, inputs.y, cl, surface(inputs), NAGERR_DEFAULT);
      expectPrinted([fl, cl], [printed.ff, printed.ff]);
    });

    it("e02df", () => {
      const { inputs, printed } = example("e02dff");
      const [fl, cl] = [zeros(42), zeros(42)];
      nag.e02dff(7, 6, 11, 10, inputs.x, inputs.y, inputs.lamda, inputs.mu, inputs.c, fl, [], 34, [], 12, ref(0));
      nag.e02dfc(7, 6, inputs.x, inputs.y, cl, surface(inputs), NAGERR_DEFAULT);
      expectPrinted(byRowsOfY(fl, 6), printed.ff_rows_y_columns_x);
      expect(cl).toEqual(fl);
    });

    it("e02dh", () => {
      const { inputs, printed } = example("e02dhf");
      const [fl, cl] = [zeros(30), zeros(30)];
      nag.e02dhf(6, 5, 10, 13, inputs.x, inputs.y, inputs.lamda, inputs.mu, inputs.c, 1, 0, fl, ref(0));
      nag.e02dhc(6, 5, inputs.x, inputs.y, 1, 0, cl, surface(inputs), NAGERR_DEFAULT);
      expectPrinted(byRowsOfY(fl, 5), printed.z_rows_y_columns_x);
      expect(cl).toEqual(fl);
    });
  });
});
