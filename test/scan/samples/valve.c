/* Débit: e02gbf_(x) */
#include <nag.h>
extern void e02baf_(int *, int *,
                    double *), e02bdf_();
#define NORMAL(x) \
    s15abc(x)
int main(void) {
    NagError fail; INIT_FAIL(fail);
    double *w = NAG_ALLOC(9, double); // e02zac(x) \
    e02dac(still a comment)
    e02baf_(&m, &n, w);
    printf("débit \" e02bbc(%c)", '"'); nag_1d_spline_de\
riv(Nag_LeftDerivs, x, s, &spline, &fail);
    return NORMAL(x02ajf_());
}
