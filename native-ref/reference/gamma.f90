! g01kkf: the gamma density from its definition.
module gamma_density
  use kinds
  implicit none
  private
  public :: log_density

  ! The definition's terms grow like a log a and cancel. Up to here that costs 8 of the 33 digits.
  real(qp), parameter :: largest_direct_shape = 1.0e6_qp

contains

  ! For positive a and b, any of the three arguments possibly infinite.
  pure real(qp) function log_density(x, a, b)
    real(qp), intent(in) :: x, a, b
    if (x /= x) then
      log_density = x
    else if (x == 0 .and. a < 1) then
      log_density = infinity()
    else if (x == 0 .and. a == 1) then
      log_density = -log(b)
    else if (x <= 0 .or. max(x, a, b) > huge(x)) then
      log_density = -infinity()
    else if (a <= largest_direct_shape) then
      log_density = (a - 1)*log(x/b) - x/b - log_gamma(a) - log(b)
    else
      ! Stirling's series for log gamma(a), with the large terms cancelled by hand.
      log_density = -a*excess(x, a*b) + log(a/(2*pi))/2 - 1/(12*a) + 1/(360*a**3) - log(x)
    end if
  end function

  ! u - log(1 + u), where 1 + u = x/mean.
  pure real(qp) function excess(x, mean)
    real(qp), intent(in) :: x, mean
    real(qp) :: u
    integer :: k
    u = (x - mean)/mean
    if (abs(u) < 1.0e-3_qp) then
      excess = sum([((-u)**k/k, k=13, 2, -1)])
    else
      excess = u - log(x/mean)
    end if
  end function

end module

subroutine g01kkf(ilog, lx, x, la, a, lb, b, pdf, ivalid, ifail)
  use gamma_density
  use kinds
  use reporting
  implicit none
  integer, intent(in) :: ilog, lx, la, lb
  real(wp), intent(in) :: x(lx), a(la), b(lb)
  real(wp), intent(inout) :: pdf(*)
  integer, intent(inout) :: ivalid(*), ifail
  type(outcome) :: status
  integer :: i

  call begin(status, 'g01kkf', ifail)
  call require(status, ilog == 0 .or. ilog == 1, 2, 'NE_BAD_PARAM', 'ilog must be 0 or 1.')
  call require_at_least(status, 'lx', lx, 1, 3, 'NE_ARRAY_SIZE')
  call require_at_least(status, 'la', la, 1, 4, 'NE_ARRAY_SIZE')
  call require_at_least(status, 'lb', lb, 1, 5, 'NE_ARRAY_SIZE')
  if (.not. failed(status)) then
    do i = 1, max(lx, la, lb)
      pdf(i) = element(x(recycled(i, lx)), a(recycled(i, la)), b(recycled(i, lb)), ivalid(i))
      call require(status, ivalid(i) == 0, 1, 'NW_IVALID', 'Some x, a or b is invalid: see ivalid.')
    end do
  end if
  call finish(status, ifail)

contains

  real(wp) function element(point, shape, scale, validity)
    real(wp), intent(in) :: point, shape, scale
    integer, intent(out) :: validity
    real(qp) :: logarithm
    validity = findloc([.not. shape > 0, .not. scale > 0, point/scale > huge(point)], .true., dim=1)
    select case (validity)
    case (0)
      logarithm = log_density(quad(point), quad(shape), quad(scale))
    case (3)
      logarithm = -infinity()
    case default
      logarithm = not_a_number()
    end select
    if (ilog == 1) then
      element = rounded(logarithm)
    else
      element = rounded(exp(logarithm))
    end if
  end function

end subroutine
