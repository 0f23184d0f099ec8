! Precisions. NAG's Integer is the default integer, which -fdefault-integer-8 widens.
module kinds
  implicit none

  integer, parameter :: wp = kind(1.0d0)
  ! Quadruple: a product of two doubles is exact, and no square of one overflows.
  integer, parameter :: qp = selected_real_kind(33)
  real(qp), parameter :: pi = 4*atan(1.0_qp)

contains

  elemental real(qp) function quad(x)
    real(wp), intent(in) :: x
    quad = real(x, qp)
  end function

  elemental real(wp) function rounded(x)
    real(qp), intent(in) :: x
    rounded = real(x, wp)
  end function

  ! For formulas in sizes, which could overflow an integer.
  elemental real(qp) function wide(n)
    integer, intent(in) :: n
    wide = real(n, qp)
  end function

  elemental logical function finite(x)
    real(wp), intent(in) :: x
    finite = abs(x) <= huge(x)
  end function

  pure real(wp) function infinity()
    infinity = transfer(int(z'7FF0000000000000', selected_int_kind(18)), 1.0_wp)
  end function

  pure real(wp) function not_a_number()
    not_a_number = transfer(int(z'7FF8000000000000', selected_int_kind(18)), 1.0_wp)
  end function

  ! The element that result i takes from an array that is recycled.
  pure integer function recycled(i, length)
    integer, intent(in) :: i, length
    recycled = mod(i - 1, length) + 1
  end function

end module
