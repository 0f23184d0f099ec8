! e01baf and e01daf: interpolating splines, by a dense QR factorisation along each axis.
module interpolation
  use bsplines
  use dense
  implicit none

contains

  ! The second abscissa and the last but one are not knots.
  pure function knots_for(x) result(t)
    real(wp), intent(in) :: x(:)
    real(wp) :: t(size(x) + 4)
    t = with_end_knots(x(1), x(3:size(x) - 2), x(size(x)))
  end function

  ! Column j of the result holds the coefficients of the spline through column j of the values.
  pure function coefficients(x, values)
    real(wp), intent(in) :: x(:)
    real(qp), intent(in) :: values(:, :)
    real(qp) :: coefficients(size(x), size(values, 2)), r(size(x) + size(values, 2), size(x))
    integer :: i, j
    r = 0
    do i = 1, size(x)
      call rotate_in(r, [basis_row(knots_for(x), x(i)), values(i, :)])
    end do
    do j = 1, size(values, 2)
      coefficients(:, j) = back_substitute(r, r(size(x) + j, :))
    end do
  end function

end module

subroutine e01baf(m, x, y, lamda, c, lck, wrk, lwrk, ifail)
  use interpolation
  use reporting
  implicit none
  integer, intent(in) :: m, lck, lwrk
  real(wp), intent(in) :: x(m), y(m, 1)
  real(wp), intent(inout) :: lamda(lck), c(m, 1), wrk(lwrk)
  integer, intent(inout) :: ifail
  type(outcome) :: status

  call begin(status, 'e01baf', ifail)
  call require_at_least(status, 'm', m, 4, 1, 'NE_INT_ARG_LT')
  call require(status, lck >= wide(m) + 4, 1, 'NE_INT', 'lck is below m + 4.')
  call require(status, lwrk >= 6*wide(m) + 16, 1, 'NE_INT', 'lwrk is below 6m + 16.')
  if (.not. failed(status)) then
    call require(status, increasing(x), 2, 'NE_NOT_STRICTLY_INCREASING', 'x does not increase strictly.')
  end if
  call require_room(status, m)
  if (.not. failed(status)) then
    c = rounded(coefficients(x, quad(y)))
    lamda(:m + 4) = knots_for(x)
  end if
  call finish(status, ifail)
end subroutine

subroutine e01daf(mx, my, x, y, f, px, py, lamda, mu, c, wrk, ifail)
  use interpolation
  use reporting
  implicit none
  integer, intent(in) :: mx, my
  real(wp), intent(in) :: x(mx), y(my), f(my, mx)
  integer, intent(inout) :: px, py, ifail
  real(wp), intent(inout) :: lamda(mx + 4), mu(my + 4), c(my, mx), wrk(*)
  type(outcome) :: status
  real(wp), allocatable :: solved(:, :)

  call begin(status, 'e01daf', ifail)
  call require_at_least(status, 'mx', mx, 4, 1, 'NE_INT_ARG_LT')
  call require_at_least(status, 'my', my, 4, 1, 'NE_INT_ARG_LT')
  if (.not. failed(status)) then
    call require(status, increasing(x) .and. increasing(y), 2, 'NE_NOT_STRICTLY_INCREASING', &
                 'x or y does not increase strictly.')
  end if
  call require_room(status, max(mx, my))
  if (.not. failed(status)) then
    solved = rounded(transpose(coefficients(x, transpose(coefficients(y, quad(f))))))
    call require(status, all(finite(solved)) .or. .not. all(finite(f)), 3, 'NE_DATA_ILL_CONDITIONED', &
                 'The coefficients overflow.')
  end if
  if (.not. failed(status)) then
    c = solved
    px = mx + 4
    py = my + 4
    lamda = knots_for(x)
    mu = knots_for(y)
  end if
  call finish(status, ifail)
end subroutine
