! Routines that nag-shim lacks, for `declare`. A Fortran compiler decides their ABI.
subroutine g13zzf(job, n, a, lda, total, ifail)
  character(1) :: job
  integer :: n, lda, ifail
  double precision :: a(lda, n), total
  if (n > lda .and. ifail /= 1) stop
  ifail = merge(2, 0, n > lda)
  if (ifail /= 0) return
  if (job == 'D') a(1:n, :) = 2*a(1:n, :)
  total = sum(a(1:n, :))
end subroutine

subroutine z01aaf(n, z, scale, isreal, count)
  integer :: n, count
  complex(8) :: z(n), scale
  logical :: isreal(n)
  z = z*scale
  isreal = aimag(z) == 0
  count = sum(merge(1, 0, isreal))
end subroutine

logical function z01abf(n, picked)
  integer :: n
  logical :: picked(n)
  z01abf = all(picked)
end function

subroutine z01acf(code, n, words, flag, line)
  integer :: n
  character(6) :: code
  character(*) :: words(n), line
  character(1) :: flag
  line = code//'|'//flag//'|'//trim(words(1))
  words = words(n:1:-1)
  flag = 'Y'
end subroutine

subroutine z01adf(handle, create, same)
  use iso_c_binding
  type(c_ptr) :: handle
  logical :: create, same
  integer, target, save :: problem
  if (create) handle = c_loc(problem)
  same = c_associated(handle, c_loc(problem))
end subroutine

subroutine z01aey()
end subroutine

! Sums f over the points that `keep` picks, and reports to `monit` unless that is the dummy.
double precision function z01aef(f, keep, monit, n, x, iuser, ruser, ifail)
  use iso_c_binding
  double precision, external :: f
  logical, external :: keep
  external :: monit, z01aey
  integer :: n, iuser(*), ifail, i, indices(2)
  double precision :: x(n), ruser(*)
  z01aef = 0
  do i = 1, n
    if (keep(i)) z01aef = z01aef + f(x(i), iuser, ruser)
  end do
  indices = [n, 7]
  ifail = 0
  if (.not. c_associated(c_funloc(monit), c_funloc(z01aey))) call monit(x, indices, ifail)
end function

integer function z01aff(counter)
  integer, external :: counter
  z01aff = counter() + 1
end function

subroutine dzzzzz(n, info)
  integer :: n, info
  info = n
end subroutine
