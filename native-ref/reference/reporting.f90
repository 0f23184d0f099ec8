! The frame of every FL routine: begin, the checks in order (the first that fails wins), the work, finish.
! Between begin and finish floating-point traps are off, and the caller's flags are put back afterwards.
module reporting
  use iso_c_binding, only: c_char, c_int, c_int64_t, c_null_char
  use kinds
  implicit none
  private
  public :: outcome, begin, require, require_at_least, require_room, failed, finish
  public :: hold_traps, release_traps, error_unit, advisory_unit

  integer :: error_unit = 6, advisory_unit = 6

  ! The dense methods hold a square matrix of this order at most, which takes 256 MiB.
  integer, parameter :: largest_order = 4096

  type outcome
    character(6) :: routine
    integer :: mode, code
    character(32) :: cl_name
    character(76) :: text
    integer(c_int64_t) :: environment(8)
  end type

  interface
    subroutine hold_traps(environment) bind(c)
      import
      integer(c_int64_t), intent(out) :: environment(8)
    end subroutine
    subroutine release_traps(environment) bind(c)
      import
      integer(c_int64_t), intent(in) :: environment(8)
    end subroutine
    subroutine remember_fault(cl_name, text) bind(c)
      import
      character(kind=c_char), intent(in) :: cl_name(*), text(*)
    end subroutine
    subroutine end_program(status) bind(c, name='exit')
      import
      integer(c_int), value :: status
    end subroutine
  end interface

contains

  subroutine begin(status, routine, ifail)
    type(outcome), intent(out) :: status
    character(*), intent(in) :: routine
    integer, intent(in) :: ifail
    call hold_traps(status%environment)
    status%routine = routine
    status%mode = ifail
    status%code = 0
  end subroutine

  pure logical function failed(status)
    type(outcome), intent(in) :: status
    failed = status%code /= 0
  end function

  ! `code` is the value of ifail if the condition fails, and `cl_name` is what the CL twin then reports.
  subroutine require(status, holds, code, cl_name, text)
    type(outcome), intent(inout) :: status
    logical, intent(in) :: holds
    integer, intent(in) :: code
    character(*), intent(in) :: cl_name, text
    if (holds .or. failed(status)) return
    status%code = code
    status%cl_name = cl_name
    status%text = text
  end subroutine

  subroutine require_at_least(status, name, value, least, code, cl_name)
    type(outcome), intent(inout) :: status
    character(*), intent(in) :: name, cl_name
    integer, intent(in) :: value, least, code
    character(100) :: text
    if (value >= least) return
    write (text, '(A, " is ", I0, ", but it must be at least ", I0, ".")') name, value, least
    call require(status, .false., code, cl_name, text)
  end subroutine

  subroutine require_room(status, order)
    type(outcome), intent(inout) :: status
    integer, intent(in) :: order
    call require(status, order <= largest_order, -999, 'NE_ALLOC_FAIL', 'The problem is too large for a dense method.')
  end subroutine

  subroutine finish(status, ifail)
    type(outcome), intent(in) :: status
    integer, intent(out) :: ifail
    call release_traps(status%environment)
    ifail = status%code
    if (.not. failed(status)) return
    call remember_fault(trim(status%cl_name)//c_null_char, trim(status%text)//c_null_char)
    if (status%mode /= 1 .and. error_unit >= 0) call print_frame(status)
    if (status%mode == 0) call end_program(1_c_int)
  end subroutine

  ! One statement, so that the frames of several threads do not mix.
  subroutine print_frame(status)
    type(outcome), intent(in) :: status
    character(*), parameter :: frame = '(" ** ", A / " ** ABNORMAL EXIT from NAG Library routine ", A, '// &
                                       '": IFAIL =", I6 / " ** NAG ", A)'
    character(35), parameter :: hard = 'hard failure - execution terminated', soft = 'soft failure - control returned'
    write (error_unit, frame) trim(status%text), status%routine, status%code, trim(merge(hard, soft, status%mode == 0))
    flush (error_unit)
  end subroutine

end module
