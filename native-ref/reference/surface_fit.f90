! e02daf: the weighted least squares bicubic spline, by dense QR and the rank test of Hayes and Halliday.
module thresholded_solution
  use dense
  implicit none

  ! A diagonal element this far below the length of its column is the rounding error of an exact zero.
  real(qp), parameter :: noise = 1.0e-29_qp

contains

  ! Examines the diagonal in turn. A row that fails the test loses its diagonal element, the rest of it is rotated
  ! into the later rows, and it is dropped.
  pure subroutine drop_small_rows(r, mean_square_weight, eps, dl, kept)
    real(qp), intent(inout) :: r(:, :)
    real(qp), intent(in) :: mean_square_weight, eps
    real(qp), intent(out) :: dl(:)
    logical, intent(out) :: kept(:)
    real(qp) :: rest(size(r, 1))
    integer :: i
    do i = 1, size(dl)
      if (abs(r(i, i)) <= noise*norm2(r(i, :i))) r(i, i) = 0
      dl(i) = r(i, i)**2/mean_square_weight
      kept(i) = .not. (dl(i) < eps .or. r(i, i) == 0)
      if (kept(i)) cycle
      rest = r(:, i)
      rest(i) = 0
      r(:, i) = 0
      call rotate_in(r, rest)
    end do
  end subroutine

  ! The shortest solution of the rows that are kept.
  pure function shortest_solution(r, kept) result(c)
    real(qp), intent(in) :: r(:, :)
    logical, intent(in) :: kept(:)
    real(qp) :: c(size(kept))
    integer :: rows(count(kept)), i, n
    n = size(kept)
    rows = pack([(i, i=1, n)], kept)
    if (all(kept)) then
      c = back_substitute(r, r(n + 1, :n))
    else
      c = least_norm_solution(r(:n, rows), r(n + 1, rows))
    end if
  end function

end module

subroutine e02daf(m, px, py, x, y, f, w, lamda, mu, point, npoint, dl, c, nc, ws, nws, eps, sigma, rank, ifail)
  use bsplines
  use panels
  use reporting
  use thresholded_solution
  implicit none
  integer, intent(in) :: m, px, py, npoint, point(npoint), nc, nws
  real(wp), intent(in) :: x(m), y(m), f(m), w(m), eps
  real(wp), intent(inout) :: lamda(px), mu(py), dl(nc), c(nc), ws(nws), sigma
  integer, intent(inout) :: rank, ifail
  type(outcome) :: status
  real(wp), allocatable :: tx(:), ty(:)
  integer, allocatable :: order(:)

  call begin(status, 'e02daf', ifail)
  call require_at_least(status, 'm', m, 2, 4, 'NE_INT')
  call require_at_least(status, 'px', px, 8, 4, 'NE_CONSTRAINT')
  call require_at_least(status, 'py', py, 8, 4, 'NE_CONSTRAINT')
  call require(status, nc == (wide(px) - 4)*(wide(py) - 4), 4, 'NE_INT_2', 'nc is not (px - 4)(py - 4).')
  call require(status, nws >= (2*wide(nc) + 1)*(3*wide(py) - 6) - 2, 4, 'NE_INT_2', 'nws is too small.')
  call require(status, npoint >= m + (wide(px) - 7)*(wide(py) - 7), 4, 'NE_INT_2', 'npoint is too small.')
  if (.not. failed(status)) call check_contents(lamda(5:px - 4), mu(5:py - 4))
  call require_room(status, nc)
  if (.not. failed(status)) call fit()
  call finish(status, ifail)

contains

  subroutine check_contents(x_interior, y_interior)
    real(wp), intent(in) :: x_interior(:), y_interior(:)
    logical :: in_panel_order
    tx = with_end_knots(minval(x), x_interior, maxval(x))
    ty = with_end_knots(minval(y), y_interior, maxval(y))
    call require(status, nondecreasing(x_interior) .and. nondecreasing(y_interior), 1, 'NE_KNOTS_CONS', &
                 'The interior knots decrease.')
    call require(status, all(finite(x) .and. finite(y)), 1, 'NE_KNOTS_CONS', 'The data have no finite range.')
    call require(status, in_range(tx, x_interior) .and. in_range(ty, y_interior), 1, 'NE_KNOTS_CONS', &
                 'An interior knot is outside the range of the data.')
    call require(status, all(tx(5:) > tx(:px - 4)) .and. all(ty(5:) > ty(:py - 4)), 2, 'NE_KNOTS_COINCIDE', &
                 'More than four knots coincide.')
    allocate (order(m))
    call walk_lists(x_interior, y_interior, x, y, point, order, in_panel_order)
    call require(status, in_panel_order, 3, 'NE_PANEL_ORDER', 'point does not list every point once, in panel order.')
    call require(status, all(finite(w)), 5, 'NE_WEIGHT_ZERO', 'A weight is not finite.')
  end subroutine

  ! The products of the B-splines at point i, y varying fastest, and then its value.
  pure function equation(i)
    integer, intent(in) :: i
    real(qp) :: equation(nc + 1)
    equation(:nc) = reshape(spread(basis_row(ty, y(i)), 2, px - 4)*spread(basis_row(tx, x(i)), 1, py - 4), [nc])
    equation(nc + 1) = f(i)
  end function

  subroutine fit()
    real(qp) :: r(nc + 1, nc + 1), reduced(nc + 1, nc), squares(nc), solution(nc)
    logical :: kept(nc)
    integer :: i
    r = 0
    do i = 1, m
      call rotate_in(r, w(order(i))*equation(order(i)))
    end do
    reduced = r(:, :nc)
    call drop_small_rows(reduced, sum(quad(w)**2)/m, quad(eps), squares, kept)
    call require(status, any(kept), 5, 'NE_WEIGHT_ZERO', 'Every weight is zero, or the rank is 0.')
    if (failed(status)) return
    solution = shortest_solution(reduced, kept)
    lamda = tx
    mu = ty
    dl = rounded(squares)
    c = rounded(solution)
    ! The whole triangle is an orthogonal image of the weighted equations, so it gives their residual.
    sigma = rounded(sum(matmul([solution, -1.0_qp], r)**2))
    rank = count(kept)
  end subroutine

end subroutine
