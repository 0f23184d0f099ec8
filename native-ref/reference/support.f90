! The FL routines of chapters a00, x02, x04 and x06.

logical function a00acf()
  a00acf = .true.
end function

subroutine a00adf(impl, prec, pcode, mkmaj, mkmin, hdware, opsys, fcomp, vend, licval)
  implicit none
  character(*), intent(out) :: impl, prec, pcode, hdware, opsys, fcomp, vend
  integer, intent(out) :: mkmaj, mkmin
  logical, intent(out) :: licval
  write (impl, '("nag-shim reference library (", I0, "-bit integers)")') bit_size(mkmaj)
  prec = 'double'
  pcode = 'REFERENCE'
  mkmaj = 1
  mkmin = 0
  hdware = ''
  opsys = ''
  fcomp = 'gfortran'
  vend = ''
  licval = .true.
end subroutine

double precision function x02ajf()
  x02ajf = epsilon(1.0d0)/2
end function

double precision function x02akf()
  x02akf = tiny(1.0d0)
end function

double precision function x02alf()
  x02alf = huge(1.0d0)
end function

double precision function x02amf()
  x02amf = nearest(tiny(1.0d0), 1.0)
end function

integer function x02bbf()
  x02bbf = huge(1)
end function

subroutine x04aaf(iflag, nerr)
  use reporting, only: error_unit
  implicit none
  integer, intent(in) :: iflag
  integer, intent(inout) :: nerr
  if (iflag == 0) nerr = error_unit
  if (iflag == 1) error_unit = nerr
end subroutine

subroutine x04abf(iflag, nadv)
  use reporting, only: advisory_unit
  implicit none
  integer, intent(in) :: iflag
  integer, intent(inout) :: nadv
  if (iflag == 0) nadv = advisory_unit
  if (iflag == 1) advisory_unit = nadv
end subroutine

! The count is only remembered: every routine runs on its caller's thread.
module threads
  integer :: thread_count = 1
end module

subroutine x06aaf(num, ifail)
  use reporting
  use threads
  implicit none
  integer, intent(in) :: num
  integer, intent(inout) :: ifail
  type(outcome) :: status
  call begin(status, 'x06aaf', ifail)
  call require_at_least(status, 'num', num, 1, 1, 'NE_INT')
  if (.not. failed(status)) thread_count = num
  call finish(status, ifail)
end subroutine

integer function x06acf()
  use threads
  x06acf = thread_count
end function
