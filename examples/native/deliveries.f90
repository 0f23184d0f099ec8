! Fortran 90. Fits delivery times to distance and stops by least absolute deviations, so that two breakdowns do not
! bend the line, and then asks how likely some days are. Calls e02gbf, g01kkf (by its long name) and g01lbf.
module progress
  use nag_library, only: nag_wp
  implicit none
  real(kind=nag_wp) :: last_norm = -1.0_nag_wp
contains
  subroutine monit(n, x, niter, k, el1n)
    integer, intent(in) :: n, niter, k
    real(kind=nag_wp), intent(in) :: x(n), el1n
    last_norm = el1n
  end subroutine monit
end module progress

program deliveries
  use nag_library, only: e02gbf, g01lbf, nag_wp, nagf_stat_pdf_gamma_vector
  use progress
  implicit none
  integer, parameter :: m = 9, n = 3, mpl = m + 1, iw = 3*mpl + 5*n + n*n + (n + 1)*(n + 2)/2
  real(kind=nag_wp), parameter :: km(m) = (/ 12, 31, 18, 44, 27, 9, 38, 53, 22 /)
  real(kind=nag_wp), parameter :: stops(m) = (/ 3, 7, 11, 4, 13, 8, 10, 6, 2 /)
  real(kind=nag_wp), parameter :: minutes(m) = (/ 41, 89, 177, 95, 112, 58, 117, 196, 49 /)
  real(kind=nag_wp) :: e(n, mpl), f(mpl), x(n), w(iw), el1n, waits(4), days(2, 3), covariance(2, 2), pdf(4)
  integer :: indx(mpl), ivalid(4), i, k, rank, ifail

  do i = 1, m
    e(:, i) = (/ 1.0_nag_wp, km(i), stops(i) /)
  end do
  f(1:m) = minutes
  ! Loading takes at least 15 minutes.
  e(:, mpl) = (/ 1, 0, 0 /)
  f(mpl) = 15
  x = 0
  ifail = 0
  call e02gbf(m, n, mpl, e, n, f, x, 0, monit, 0, k, el1n, indx, w, iw, ifail)
  print '(a, 3f10.5)', ' Minutes to load, a km, a stop', x
  print '(a, 2f12.5)', ' Norm, and as monit saw it', el1n, last_norm

  waits = (/ 0.5_nag_wp, 2.0_nag_wp, 6.0_nag_wp, 30.0_nag_wp /)
  call nagf_stat_pdf_gamma_vector(0, 4, waits, 1, (/ 2.4_nag_wp /), 1, (/ 1.7_nag_wp /), pdf, ivalid, ifail)
  print '(a, f5.1, a, es15.7)', (' Wait of', waits(i), ': density', pdf(i), i = 1, 4)

  days = reshape((/ 28, 7, 50, 3, 10, 14 /), (/ 2, 3 /))
  covariance = reshape((/ 210, -6, -6, 14 /), (/ 2, 2 /))
  call g01lbf(1, 3, 2, days, 2, (/ sum(km)/m, sum(stops)/m /), 1, covariance, 2, pdf, rank, ifail)
  print '(a, i2, a, 3f11.6)', ' Rank', rank, ', log densities of three days', pdf(1:3)
end program deliveries
