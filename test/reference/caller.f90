! Calls the reference library as its argument says. It is built with -ffpe-trap.
program caller
  implicit none
  character(8) :: mode
  call get_command_argument(1, mode)
  if (mode == 'modes') call error_modes()
  if (mode == 'traps') call awkward_values()
  if (mode == 'monit') call fit(0)
  ! STOP lists any floating-point flags that are raised.
  stop

contains

  subroutine refused(label, entry)
    character(*), intent(in) :: label
    integer, intent(in) :: entry
    double precision :: unused(8), dint
    integer :: ifail
    ifail = entry
    call e02bdf(7, unused, unused, dint, ifail)
    print '(A, 1X, I0)', label, ifail
  end subroutine

  subroutine error_modes()
    call refused('quiet', 1)
    call refused('noisy', -1)
    call x04aaf(1, -1)
    call refused('silenced', -1)
    call x04aaf(1, 6)
    call refused('hard', 0)
  end subroutine

  ! An overflowing quotient, a bad shape, an infinite density and one that underflows.
  subroutine awkward_values()
    double precision :: pdf(4)
    integer :: ivalid(4), ifail
    ifail = 1
    call g01kkf(0, 4, [1d300, 1d0, 0d0, 1d4], 4, [2d0, -1d0, 0.5d0, 2d0], 4, [1d-300, 1d0, 1d0, 1d0], &
                pdf, ivalid, ifail)
    call fit(-1)
    print '(I0, 3(1X, I0))', ivalid
  end subroutine

  subroutine fit(iprint)
    integer, intent(in) :: iprint
    double precision :: e(4), x(2), el1n, w(26)
    integer :: k, indx(2), ifail
    external divide_by_norm
    e = [1, 0, 0, 1]
    x = 0
    ifail = 0
    call e02gbf(2, 2, 2, e, 2, [1d0, 2d0], x, 0, divide_by_norm, iprint, k, el1n, indx, w, 26, ifail)
  end subroutine

end program

subroutine divide_by_norm(n, x, niter, k, el1n)
  integer :: n, niter, k
  double precision :: x(n), el1n
  print *, x(1)/el1n
end subroutine
