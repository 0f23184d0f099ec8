! e02baf: the weighted least squares cubic spline, by a dense QR factorisation.

subroutine e02baf(m, ncap7, x, y, w, lamda, work1, work2, c, ss, ifail)
  use bsplines
  use dense
  use reporting
  implicit none
  integer, intent(in) :: m, ncap7
  real(wp), intent(in) :: x(m), y(m), w(m)
  real(wp), intent(inout) :: lamda(ncap7), work1(m), work2(4, ncap7), c(*), ss
  integer, intent(inout) :: ifail
  character(*), parameter :: too_few = 'NE_KNOTS_DISTINCT_ABSCI_CONS'
  type(outcome) :: status

  call begin(status, 'e02baf', ifail)
  call require_at_least(status, 'ncap7', ncap7, 8, 4, 'NE_INT_ARG_LT')
  if (.not. failed(status)) call require_at_least(status, 'm', m, ncap7 - 4, 4, too_few)
  if (.not. failed(status)) call check_contents(lamda(5:ncap7 - 4))
  call require_room(status, ncap7)
  if (.not. failed(status)) call fit(ncap7 - 4)
  call finish(status, ifail)

contains

  subroutine check_contents(interior)
    real(wp), intent(in) :: interior(:)
    call require(status, all(w > 0 .and. finite(w)), 2, 'NE_WEIGHTS_NOT_POSITIVE', 'A weight is not positive.')
    call require(status, nondecreasing(x), 3, 'NE_NOT_INCREASING', 'x decreases.')
    call require(status, 1 + count(x(2:) > x(:m - 1)) >= ncap7 - 4, 4, too_few, 'Too few abscissae are distinct.')
    call require(status, all(x(1) < interior .and. interior < x(m)), 1, 'NE_KNOTS_OUTSIDE_DATA_INTVL', &
                 'An interior knot is not strictly inside the range of x.')
    call require(status, nondecreasing(interior), 1, 'NE_NOT_INCREASING', 'The interior knots decrease.')
    call require(status, schoenberg_whitney(interior), 5, 'NE_SW_COND_FAIL', 'The Schoenberg-Whitney conditions fail.')
  end subroutine

  ! Whether there are increasing abscissae u with u(i) < t(i) < u(i + 4). The smallest choice of each is the best.
  pure logical function schoenberg_whitney(t)
    real(wp), intent(in) :: t(:)
    real(wp) :: u(size(t) + 4), bound
    integer :: i, next
    schoenberg_whitney = .false.
    u(1) = x(1)
    do i = 2, size(u)
      bound = u(i - 1)
      if (i > 4) bound = max(bound, t(i - 4))
      next = findloc(x > bound, .true., dim=1)
      if (next == 0) return
      u(i) = x(next)
    end do
    schoenberg_whitney = all(u(:size(t)) < t)
  end function

  ! With y as one more column, the last diagonal element of the triangle is the length of the residual.
  subroutine fit(n)
    integer, intent(in) :: n
    real(qp) :: r(n + 1, n + 1)
    integer :: i
    lamda = with_end_knots(x(1), lamda(5:n), x(m))
    r = 0
    do i = 1, m
      call rotate_in(r, w(i)*[basis_row(lamda, x(i)), quad(y(i))])
    end do
    c(:n) = rounded(back_substitute(r, r(n + 1, :n)))
    ss = rounded(r(n + 1, n + 1)**2)
  end subroutine

end subroutine
