! Cubic B-splines on the knots t(1:n), by the recurrence of Cox and de Boor. The range is t(4) to t(n - 3).
module bsplines
  use kinds
  implicit none

contains

  ! What is not finite is out of order, even alone.
  pure logical function nondecreasing(t)
    real(wp), intent(in) :: t(:)
    nondecreasing = all(finite(t)) .and. all(t(2:) >= t(:size(t) - 1))
  end function

  pure logical function increasing(t)
    real(wp), intent(in) :: t(:)
    increasing = all(finite(t)) .and. all(t(2:) > t(:size(t) - 1))
  end function

  pure logical function has_range(t)
    real(wp), intent(in) :: t(:)
    has_range = t(4) < t(size(t) - 3)
  end function

  pure logical function in_range(t, x)
    real(wp), intent(in) :: t(:), x(:)
    in_range = all(t(4) <= x .and. x <= t(size(t) - 3))
  end function

  pure function with_end_knots(low, interior, high) result(t)
    real(wp), intent(in) :: low, interior(:), high
    real(wp) :: t(size(interior) + 8)
    t = [spread(low, 1, 4), interior, spread(high, 1, 4)]
  end function

  ! The j for which t(j) to t(j + 1) holds x: on a knot, the interval to its right unless `from_left`.
  ! At either end of the range only one side exists.
  pure integer function interval(t, x, from_left) result(j)
    real(wp), intent(in) :: t(:), x
    logical, intent(in) :: from_left
    logical :: left
    left = x == t(size(t) - 3) .or. (from_left .and. x > t(4))
    do j = 4, size(t) - 5
      if (x < t(j + 1) .or. (left .and. x == t(j + 1))) exit
    end do
  end function

  ! Derivative nu at x of B-splines j - 3 to j, the four that live on interval j. Each order is a combination of
  ! two B-splines of the order below, and so is its derivative: the last nu steps use that formula.
  pure function basis(t, j, x, nu)
    real(wp), intent(in) :: t(:)
    integer, intent(in) :: j, nu
    real(qp), intent(in) :: x
    real(qp) :: basis(4), b(j - 3:j), share
    integer :: degree, i
    b = [0, 0, 0, 1]
    do degree = 1, 3
      do i = j - degree + 1, j
        share = b(i)/(quad(t(i + degree)) - t(i))
        if (degree > 3 - nu) then
          b(i - 1) = b(i - 1) - degree*share
          b(i) = degree*share
        else
          b(i - 1) = b(i - 1) + (t(i + degree) - x)*share
          b(i) = (x - t(i))*share
        end if
      end do
    end do
    basis = b
  end function

  ! The values at x of all the B-splines: a row of the observation matrix.
  pure function basis_row(t, x) result(row)
    real(wp), intent(in) :: t(:), x
    real(qp) :: row(size(t) - 4)
    integer :: j
    j = interval(t, x, .false.)
    row = 0
    row(j - 3:j) = basis(t, j, quad(x), 0)
  end function

  ! Derivative nu at x of the cubic that the spline with coefficients c is on interval j.
  pure real(qp) function piece(t, c, j, x, nu)
    real(wp), intent(in) :: t(:), c(*)
    integer, intent(in) :: j, nu
    real(qp), intent(in) :: x
    piece = sum(c(j - 3:j)*basis(t, j, x, nu))
  end function

end module
