! Débit: call e02gbf(x)
module tank
  use nag_library, only: fit => e02baf, nag_wp, e02bdf, &
    nagf_quad_dim1_fin_bad
  real(kind=nag_wp), allocatable :: nag_work(:)
contains
  subroutine fill(x)
    print *, "it's call e02zaf(x) &
      &débit", x02ajf(); call fit(m, n, x)
    nag_work(1) = 1.0_nag_wp*nag_work(2)
    call nagf_fit_dim1_& ! split
      ! a comment between
      &spline_deriv(n, t, c, x, 1, s, ifail)
    if (x > 0) call nagf_quad_dim1_fin_bad(f, a, b)
  end subroutine fill
end module tank
