! Fortran 90. From a survey of a reservoir's area at several levels, finds the level at which it holds a given volume,
! and then how long an outlet takes to draw it down to there. Calls e01baf, c05ayf on d01ajf on e02bbf, and d02cjf.
module survey
  use nag_library, only: d01ajf, e02bbf, nag_wp
  implicit none
  integer, parameter :: m = 7
  real(kind=nag_wp), parameter :: inflow = 0.8_nag_wp, outlet = 2.5_nag_wp
  real(kind=nag_wp) :: lamda(m + 4), c(m + 4), target_level
contains
  ! In square metres.
  function area(level)
    real(kind=nag_wp), intent(in) :: level
    real(kind=nag_wp) :: area
    integer :: ifail
    ifail = 0
    call e02bbf(m + 4, lamda, c, level, area, ifail)
  end function area

  function volume(level)
    real(kind=nag_wp), intent(in) :: level
    real(kind=nag_wp) :: volume, abserr, w(400)
    integer :: iw(100), ifail
    ifail = 0
    call d01ajf(area, 0.0_nag_wp, level, 0.0_nag_wp, 1.0e-8_nag_wp, volume, abserr, w, 400, iw, 100, ifail)
  end function volume

  function surplus(level, iuser, ruser)
    real(kind=nag_wp), intent(in) :: level
    integer, intent(inout) :: iuser(*)
    real(kind=nag_wp), intent(inout) :: ruser(*)
    real(kind=nag_wp) :: surplus
    surplus = volume(level) - ruser(1)
  end function surplus

  ! Torricelli's law, with time in hours. y(1) is the level, and y(2) the volume let out.
  subroutine fcn(hours, y, f)
    real(kind=nag_wp), intent(in) :: hours, y(*)
    real(kind=nag_wp), intent(out) :: f(*)
    real(kind=nag_wp) :: level
    ! A trial step may go beyond the survey.
    level = min(max(y(1), 0.0_nag_wp), lamda(m + 4))
    f(2) = 3600*outlet*sqrt(level)
    f(1) = (3600*inflow - f(2))/area(level)
  end subroutine fcn

  subroutine output(hours, y)
    real(kind=nag_wp), intent(inout) :: hours
    real(kind=nag_wp), intent(in) :: y(*)
    print '(f8.2, f10.4, f12.0)', hours, y(1), y(2)
    hours = hours + 12
  end subroutine output

  function above_target(hours, y)
    real(kind=nag_wp), intent(in) :: hours, y(*)
    real(kind=nag_wp) :: above_target
    above_target = y(1) - target_level
  end function above_target
end module survey

program reservoir
  use nag_library, only: c05ayf, d02cjf, e01baf
  use survey
  implicit none
  real(kind=nag_wp), parameter :: levels(m) = (/ 0, 2, 5, 8, 12, 15, 18 /)
  real(kind=nag_wp), parameter :: areas(m) = (/ 4000, 21000, 58000, 83000, 149000, 187000, 262000 /)
  real(kind=nag_wp) :: wrk(6*m + 16), w(28 + 21*2), ruser(1), y(2), hours
  integer :: iuser(1), ifail

  ifail = 0
  call e01baf(m, levels, areas, lamda, c, m + 4, wrk, 6*m + 16, ifail)
  print '(a, f12.0)', ' Volume when full', volume(levels(m))

  ruser(1) = 250000
  call c05ayf(1.0_nag_wp, levels(m), 1.0e-7_nag_wp, 0.0_nag_wp, surplus, target_level, iuser, ruser, ifail)
  print '(a, f10.5)', ' Level that holds the reserve', target_level

  print '(a)', '   Hours     Level     Let out'
  hours = 0
  y = (/ 17, 0 /)
  call d02cjf(hours, 240.0_nag_wp, 2, y, fcn, 1.0e-8_nag_wp, 'M', output, above_target, w, ifail)
  print '(a, f9.3)', ' Hours to draw down', hours
end program reservoir
