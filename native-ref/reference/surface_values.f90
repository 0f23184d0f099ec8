! e02def, e02dff and e02dhf: a bicubic spline and its derivatives, one point at a time.
module surface_values
  use bsplines
  use reporting
  implicit none

contains

  ! Derivative nux in x and nuy in y, from the right on a knot. c(j, i) goes with B-spline i in x and j in y.
  pure real(wp) function surface(tx, ty, c, x, y, nux, nuy)
    real(wp), intent(in) :: tx(:), ty(:), c(size(ty) - 4, *), x, y
    integer, intent(in) :: nux, nuy
    integer :: i, j
    i = interval(tx, x, .false.)
    j = interval(ty, y, .false.)
    surface = rounded(sum(matmul(basis(ty, j, quad(y), nuy), quad(c(j - 3:j, i - 3:i)))*basis(tx, i, quad(x), nux)))
  end function

  pure subroutine fill_grid(tx, ty, c, x, y, nux, nuy, z)
    real(wp), intent(in) :: tx(:), ty(:), c(*), x(:), y(:)
    integer, intent(in) :: nux, nuy
    real(wp), intent(out) :: z(size(y), size(x))
    integer :: i, j
    do i = 1, size(x)
      z(:, i) = [(surface(tx, ty, c, x(i), y(j), nux, nuy), j=1, size(y))]
    end do
  end subroutine

  subroutine require_knots(status, has_ranges, ordered, code)
    type(outcome), intent(inout) :: status
    logical, intent(in) :: has_ranges, ordered
    integer, intent(in) :: code
    call require(status, has_ranges, code, 'NE_END_KNOTS_CONS', 'The domain of the spline is empty.')
    call require(status, ordered, code, 'NE_NOT_INCREASING', 'The knots decrease.')
  end subroutine

  subroutine require_grid(status, ordered, inside, code)
    type(outcome), intent(inout) :: status
    logical, intent(in) :: ordered, inside
    integer, intent(in) :: code
    call require(status, ordered, code, 'NE_NOT_STRICTLY_INCREASING', 'The grid lines do not increase strictly.')
    call require(status, inside, code, 'NE_KNOTS_COORD_CONS', 'The grid leaves the domain of the spline.')
  end subroutine

end module

subroutine e02def(m, px, py, x, y, lamda, mu, c, ff, wrk, iwrk, ifail)
  use surface_values
  implicit none
  integer, intent(in) :: m, px, py
  real(wp), intent(in) :: x(m), y(m), lamda(px), mu(py), c(*)
  real(wp), intent(inout) :: ff(m), wrk(*)
  integer, intent(inout) :: iwrk(*), ifail
  type(outcome) :: status
  integer :: i

  call begin(status, 'e02def', ifail)
  call require_at_least(status, 'm', m, 1, 1, 'NE_INT_ARG_LT')
  call require_at_least(status, 'px', px, 8, 1, 'NE_INT_ARG_LT')
  call require_at_least(status, 'py', py, 8, 1, 'NE_INT_ARG_LT')
  if (.not. failed(status)) then
    call require_knots(status, has_range(lamda) .and. has_range(mu), nondecreasing(lamda) .and. nondecreasing(mu), 2)
    call require(status, in_range(lamda, x) .and. in_range(mu, y), 3, 'NE_POINT_OUTSIDE_RECT', &
                 'A point is outside the domain of the spline.')
  end if
  if (.not. failed(status)) ff = [(surface(lamda, mu, c, x(i), y(i), 0, 0), i=1, m)]
  call finish(status, ifail)
end subroutine

subroutine e02dff(mx, my, px, py, x, y, lamda, mu, c, ff, wrk, lwrk, iwrk, liwrk, ifail)
  use surface_values
  implicit none
  integer, intent(in) :: mx, my, px, py, lwrk, liwrk
  real(wp), intent(in) :: x(mx), y(my), lamda(px), mu(py), c(*)
  real(wp), intent(inout) :: ff(*), wrk(lwrk)
  integer, intent(inout) :: iwrk(liwrk), ifail
  type(outcome) :: status
  real(qp) :: along_x, along_y

  call begin(status, 'e02dff', ifail)
  call require_at_least(status, 'mx', mx, 1, 1, 'NE_INT_ARG_LT')
  call require_at_least(status, 'my', my, 1, 1, 'NE_INT_ARG_LT')
  call require_at_least(status, 'px', px, 8, 1, 'NE_INT_ARG_LT')
  call require_at_least(status, 'py', py, 8, 1, 'NE_INT_ARG_LT')
  along_x = 4*wide(mx) + px
  along_y = 4*wide(my) + py
  call require(status, lwrk >= min(along_x, along_y), 2, 'NE_INT', 'lwrk is too small.')
  call require(status, liwrk >= merge(wide(my) + py, wide(mx) + px, along_x > along_y) - 4, 2, 'NE_INT', &
               'liwrk is too small.')
  if (.not. failed(status)) then
    call require_knots(status, has_range(lamda) .and. has_range(mu), nondecreasing(lamda) .and. nondecreasing(mu), 3)
    call require_grid(status, increasing(x) .and. increasing(y), in_range(lamda, x) .and. in_range(mu, y), 4)
  end if
  if (.not. failed(status)) call fill_grid(lamda, mu, c, x, y, 0, 0, ff)
  call finish(status, ifail)
end subroutine

subroutine e02dhf(mx, my, px, py, x, y, lamda, mu, c, nux, nuy, z, ifail)
  use surface_values
  implicit none
  integer, intent(in) :: mx, my, px, py, nux, nuy
  real(wp), intent(in) :: x(mx), y(my), lamda(px), mu(py), c(*)
  real(wp), intent(inout) :: z(*)
  integer, intent(inout) :: ifail
  type(outcome) :: status

  call begin(status, 'e02dhf', ifail)
  call require(status, nux >= 0 .and. nux <= 2, 1, 'NE_INT', 'nux must be 0, 1 or 2.')
  call require(status, nuy >= 0 .and. nuy <= 2, 2, 'NE_INT', 'nuy must be 0, 1 or 2.')
  call require_at_least(status, 'mx', mx, 1, 3, 'NE_INT')
  call require_at_least(status, 'px', px, 8, 3, 'NE_INT')
  call require_at_least(status, 'my', my, 1, 4, 'NE_INT')
  call require_at_least(status, 'py', py, 8, 4, 'NE_INT')
  if (.not. failed(status)) then
    call require_knots(status, has_range(lamda), nondecreasing(lamda), 5)
    call require_grid(status, increasing(x), in_range(lamda, x), 5)
    call require_knots(status, has_range(mu), nondecreasing(mu), 6)
    call require_grid(status, increasing(y), in_range(mu, y), 6)
  end if
  if (.not. failed(status)) call fill_grid(lamda, mu, c, x, y, nux, nuy, z)
  call finish(status, ifail)
end subroutine
