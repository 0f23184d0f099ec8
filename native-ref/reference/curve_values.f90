! e02bbf, e02bcf and e02bdf: the value, derivatives and integral of a cubic spline.

subroutine e02bbf(ncap7, lamda, c, x, s, ifail)
  use bsplines
  use reporting
  implicit none
  integer, intent(in) :: ncap7
  real(wp), intent(in) :: lamda(ncap7), c(*), x
  real(wp), intent(inout) :: s
  integer, intent(inout) :: ifail
  character(*), parameter :: outside = 'NE_ABSCI_OUTSIDE_KNOT_INTVL'
  type(outcome) :: status
  integer :: j

  call begin(status, 'e02bbf', ifail)
  call require_at_least(status, 'ncap7', ncap7, 8, 2, 'NE_INT_ARG_LT')
  if (.not. failed(status)) then
    j = interval(lamda, x, .false.)
    call require(status, in_range(lamda, [x]), 1, outside, 'x is outside the range of the spline.')
    call require(status, has_range(lamda), 1, outside, 'The range of the spline is empty.')
    call require(status, nondecreasing(lamda(j - 2:j + 3)), 1, outside, 'The knots around x are out of order.')
    s = merge(0.0_wp, rounded(piece(lamda, c, j, quad(x), 0)), failed(status))
  end if
  call finish(status, ifail)
end subroutine

subroutine e02bcf(ncap7, lamda, c, x, left, s, ifail)
  use bsplines
  use reporting
  implicit none
  integer, intent(in) :: ncap7, left
  real(wp), intent(in) :: lamda(ncap7), c(*), x
  real(wp), intent(inout) :: s(4)
  integer, intent(inout) :: ifail
  character(*), parameter :: invalid = 'NE_SPLINE_RANGE_INVALID'
  type(outcome) :: status
  integer :: j, nu

  call begin(status, 'e02bcf', ifail)
  call require_at_least(status, 'ncap7', ncap7, 8, 1, 'NE_INT_ARG_LT')
  if (.not. failed(status)) then
    j = interval(lamda, x, left == 1)
    call require(status, has_range(lamda), 2, invalid, 'The range of the spline is empty.')
    call require(status, in_range(lamda, [x]), 2, 'NE_ABSCI_OUTSIDE_KNOT_INTVL', 'x is outside the range.')
    call require(status, nondecreasing(lamda(j - 2:j + 3)), 2, invalid, 'The knots around x are out of order.')
    if (.not. failed(status)) s = rounded([(piece(lamda, c, j, quad(x), nu), nu=0, 3)])
  end if
  call finish(status, ifail)
end subroutine

subroutine e02bdf(ncap7, lamda, c, dint, ifail)
  use bsplines
  use reporting
  implicit none
  integer, intent(in) :: ncap7
  real(wp), intent(in) :: lamda(ncap7), c(*)
  real(wp), intent(inout) :: dint
  integer, intent(inout) :: ifail
  type(outcome) :: status
  integer :: j

  call begin(status, 'e02bdf', ifail)
  call require_at_least(status, 'ncap7', ncap7, 8, 1, 'NE_INT_ARG_LT')
  if (.not. failed(status)) then
    call require(status, has_range(lamda), 2, 'NE_KNOTS_CONS', 'The range of the spline is empty.')
    call require(status, nondecreasing(lamda), 2, 'NE_KNOTS_CONS', 'The knots are out of order.')
    call require(status, lamda(1) == lamda(4) .and. lamda(ncap7 - 3) == lamda(ncap7), 2, 'NE_KNOTS_CONS', &
                 'Each end needs four equal knots.')
  end if
  if (.not. failed(status)) dint = rounded(sum([(simpson(j), j=4, ncap7 - 4)]))
  call finish(status, ifail)

contains

  ! Simpson's rule is exact for a cubic.
  pure real(qp) function simpson(j)
    integer, intent(in) :: j
    real(qp) :: a, b
    a = lamda(j)
    b = lamda(j + 1)
    simpson = 0
    if (a == b) return
    simpson = (b - a)/6*(piece(lamda, c, j, a, 0) + 4*piece(lamda, c, j, (a + b)/2, 0) + piece(lamda, c, j, b, 0))
  end function

end subroutine
