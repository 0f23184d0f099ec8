! g01taf: Normal deviates by Newton's method on the error function.
module normal_deviate
  use kinds
  implicit none
  private
  public :: deviate

  integer, parameter :: most_steps = 50
  ! Convergence is quadratic, so the error left after a step this small is below rounding.
  real(qp), parameter :: last_step = 1.0e-17_qp

contains

  ! For 0 < p < 1. A difference from 1 is only used where it is exact.
  pure real(qp) function deviate(tail, p)
    character, intent(in) :: tail
    real(qp), intent(in) :: p
    real(qp) :: beyond
    select case (tail)
    case ('C', 'c')
      deviate = half_width(p, 1 - p)
    case ('S', 's')
      deviate = half_width(1 - p, p)
    case default
      beyond = 2*min(p, 1 - p)
      deviate = half_width(1 - beyond, beyond)
      if (p < 0.5_qp .eqv. scan(tail, 'Ll') > 0) deviate = 0 - deviate
    end select
  end function

  ! The z with probability `inside` between -z and z, and `outside` elsewhere. Both erf and log erfc are concave,
  ! and each iteration starts on the side from which it is monotonic.
  pure real(qp) function half_width(inside, outside)
    real(qp), intent(in) :: inside, outside
    real(qp) :: t, slope, tail, step
    integer :: i
    t = 0
    if (outside < inside) t = sqrt(-log(outside))
    do i = 1, most_steps
      slope = 2/sqrt(pi)*exp(-t**2)
      if (outside < inside) then
        tail = erfc(t)
        step = log(tail/outside)*tail/slope
      else
        step = (inside - erf(t))/slope
      end if
      t = t + step
      if (abs(step) <= last_step*t) exit
    end do
    half_width = sqrt(2.0_qp)*t
  end function

end module

subroutine g01taf(ltail, tail, lp, p, lxmu, xmu, lxstd, xstd, x, ivalid, ifail)
  use kinds
  use normal_deviate
  use reporting
  implicit none
  integer, intent(in) :: ltail, lp, lxmu, lxstd
  character(1), intent(in) :: tail(ltail)
  real(wp), intent(in) :: p(lp), xmu(lxmu), xstd(lxstd)
  real(wp), intent(inout) :: x(*)
  integer, intent(inout) :: ivalid(*), ifail
  type(outcome) :: status
  integer :: i

  call begin(status, 'g01taf', ifail)
  call require_at_least(status, 'ltail', ltail, 1, 2, 'NE_ARRAY_SIZE')
  call require_at_least(status, 'lp', lp, 1, 3, 'NE_ARRAY_SIZE')
  call require_at_least(status, 'lxmu', lxmu, 1, 4, 'NE_ARRAY_SIZE')
  call require_at_least(status, 'lxstd', lxstd, 1, 5, 'NE_ARRAY_SIZE')
  if (.not. failed(status)) then
    do i = 1, max(ltail, lp, lxmu, lxstd)
      x(i) = element(tail(recycled(i, ltail)), p(recycled(i, lp)), xmu(recycled(i, lxmu)), &
                     xstd(recycled(i, lxstd)), ivalid(i))
      call require(status, ivalid(i) == 0, 1, 'NW_IVALID', 'Some tail, p or xstd is invalid: see ivalid.')
    end do
  end if
  call finish(status, ifail)

contains

  real(wp) function element(letter, probability, mean, sd, validity)
    character, intent(in) :: letter
    real(wp), intent(in) :: probability, mean, sd
    integer, intent(out) :: validity
    validity = findloc([scan(letter, 'LUCSlucs') > 0, probability > 0 .and. probability < 1, sd > 0], .false., dim=1)
    element = not_a_number()
    if (validity == 0) element = rounded(quad(mean) + quad(sd)*deviate(letter, quad(probability)))
  end function

end subroutine
