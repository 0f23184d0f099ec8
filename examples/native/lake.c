/* C. Fits a surface to soundings of a lake, and gives bounds for the depth at a mooring.
 * Calls e02zac, e02dac, e02dec (by its long name) and g01tac. */
#include <math.h>
#include <stdio.h>

#include <nag.h>
#include <nag_stdlib.h>
#include <nage02.h>
#include <nagg01.h>

enum { SIDE = 12, M = SIDE * SIDE, PX = 10, PY = 9, NC = (PX - 4) * (PY - 4), PANELS = (PX - 7) * (PY - 7) };

static double x[M], y[M], depth[M], weight[M];

/* The boat drifts off its grid, and the sounder is off by up to 6 cm. */
static void take_soundings(void) {
  for (int i = 0; i < M; i++) {
    x[i] = (i / SIDE + 0.05 * (i * 7 % 11)) / SIDE;
    y[i] = (i % SIDE + 0.04 * (i * 5 % 13)) / SIDE;
    depth[i] = 9 / (1 + 6 * (x[i] - 0.4) * (x[i] - 0.4) + 4 * (y[i] - 0.6) * (y[i] - 0.6)) + 0.02 * (i * 3 % 7 - 3);
    weight[i] = 1;
  }
}

static void print_bounds(double mean, double deviation) {
  const Nag_TailProbability tails[] = {Nag_LowerTail, Nag_UpperTail};
  const double risk = 0.001;
  double bounds[2];
  Integer ivalid[2];
  g01tac(2, tails, 1, &risk, 1, &mean, 1, &deviation, bounds, ivalid, NAGERR_DEFAULT);
  printf("Depth at the mooring %.5f m, between %.5f and %.5f\n", mean, bounds[0], bounds[1]);
}

int main(void) {
  const double east = 0.55, north = 0.35, beyond = 2;
  double dl[NC], sigma, mooring;
  Integer point[M + PANELS], rank;
  Nag_2dSpline bed;
  NagError fail;

  take_soundings();
  bed.nx = PX;
  bed.ny = PY;
  bed.lamda = NAG_ALLOC(PX, double);
  bed.mu = NAG_ALLOC(PY, double);
  bed.c = NAG_ALLOC(NC, double);
  if (!bed.lamda || !bed.mu || !bed.c) return 1;
  bed.lamda[4] = 0.3;
  bed.lamda[5] = 0.6;
  bed.mu[4] = 0.5;

  SET_FAIL(fail);
  e02zac(PX, PY, bed.lamda, bed.mu, M, x, y, point, &fail);
  if (fail.code != NE_NOERROR) return 1;
  e02dac(M, x, y, depth, weight, point, dl, nag_machine_precision, &sigma, &rank, &bed, &fail);
  if (fail.code != NE_NOERROR) return 1;
  printf("Rank %" NAG_IFMT ", residual sum of squares %.6f\n", rank, sigma);

  nag_2d_spline_eval(1, &east, &north, &mooring, &bed, &fail);
  if (fail.code != NE_NOERROR) return 1;
  print_bounds(mooring, sqrt(sigma / (double)(M - rank)));

  INIT_FAIL(fail);
  nag_2d_spline_eval(1, &beyond, &north, &mooring, &bed, &fail);
  printf("On dry land: %s\n", x04ndc(fail.code));

  NAG_FREE(bed.lamda);
  NAG_FREE(bed.mu);
  NAG_FREE(bed.c);
  return 0;
}
