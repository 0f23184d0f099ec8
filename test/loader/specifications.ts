/** Specifications of the routines in mocks/declared.f90. */
export const G13ZZF = `Subroutine g13zzf (job, n, a, lda, total, ifail)
  Integer, Intent (In) :: n, lda
  Integer, Intent (Inout) :: ifail
  Real (Kind=nag_wp), Intent (Inout) :: a(lda,n)
  Real (Kind=nag_wp), Intent (Out) :: total
  Character (1), Intent (In) :: job`;

export const Z01AAF = `Subroutine z01aaf (n, z, scale, isreal, count)
  Integer, Intent (In) :: n
  Integer, Intent (Out) :: count
  Complex (Kind=nag_wp), Intent (In) :: scale
  Complex (Kind=nag_wp), Intent (Inout) :: z(*)
  Logical, Intent (Out) :: isreal(max(1,n))`;

export const Z01ACF = `Subroutine z01acf (code, n, words, flag, line)
  Integer, Intent (In) :: n
  Character (6), Intent (In) :: code
  Character (*), Intent (Inout) :: words(n), flag*1
  Character (*), Intent (Out) :: line`;

export const Z01AEF = `Function z01aef (f, keep, monit, n, x, iuser, ruser, ifail)
  Real (Kind=nag_wp) :: z01aef
  Integer, Intent (In) :: n
  Integer, Intent (Inout) :: iuser(*), ifail
  Real (Kind=nag_wp), External :: f
  Logical, External :: keep
  Real (Kind=nag_wp), Intent (In) :: x(n)
  Real (Kind=nag_wp), Intent (Inout) :: ruser(*)
  External :: monit
Function f (x, iuser, ruser)
  Real (Kind=nag_wp) :: f
  Integer, Intent (Inout) :: iuser(*)
  Real (Kind=nag_wp), Intent (In) :: x
  Real (Kind=nag_wp), Intent (Inout) :: ruser(*)
Logical Function keep (i)
  Integer i
Subroutine monit (x, indices, mode)
  Real (Kind=nag_wp), Intent (In) :: x(n)
  Integer, Intent (In) :: indices(2)
  Integer, Intent (Inout) :: mode`;
