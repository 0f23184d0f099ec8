! Dense linear algebra from the textbook.
! A triangle r holds row i of the upper triangular R in r(:, i), followed by that row's right-hand sides.
module dense
  use kinds
  implicit none

contains

  elemental subroutine rotate(c, s, u, v)
    real(qp), intent(in) :: c, s
    real(qp), intent(inout) :: u, v
    real(qp) :: first
    if (u == 0 .and. v == 0) return
    first = c*u + s*v
    v = c*v - s*u
    u = first
  end subroutine

  ! One step of a QR factorisation: Givens rotations fold an equation into the triangle.
  pure subroutine rotate_in(r, equation)
    real(qp), intent(inout) :: r(:, :)
    real(qp), intent(in) :: equation(:)
    real(qp) :: row(size(equation)), length, c, s
    integer :: i
    row = equation
    do i = 1, size(r, 2)
      if (row(i) == 0) cycle
      length = sqrt(r(i, i)**2 + row(i)**2)
      c = r(i, i)/length
      s = row(i)/length
      r(i, i) = length
      call rotate(c, s, r(i + 1:, i), row(i + 1:))
    end do
  end subroutine

  ! Solves R x = z, with the leading part of the triangle.
  pure function back_substitute(r, z) result(x)
    real(qp), intent(in) :: r(:, :), z(:)
    real(qp) :: x(size(z))
    integer :: i, n
    n = size(z)
    do i = n, 1, -1
      x(i) = (z(i) - sum(r(i + 1:n, i)*x(i + 1:), mask=r(i + 1:n, i) /= 0))/r(i, i)
    end do
  end function

  ! Solves R' x = z. As an array, a triangle is the lower triangular R'.
  pure function forward_substitute(r, z) result(x)
    real(qp), intent(in) :: r(:, :), z(:)
    real(qp) :: x(size(z))
    integer :: i
    do i = 1, size(z)
      x(i) = (z(i) - sum(r(i, :i - 1)*x(:i - 1), mask=r(i, :i - 1) /= 0))/r(i, i)
    end do
  end function

  ! The shortest x with A x = z, where rows(:, i) is row i of A, of full row rank: x = A'(R'R)^-1 z if A' = QR.
  pure function least_norm_solution(rows, z) result(x)
    real(qp), intent(in) :: rows(:, :), z(:)
    real(qp) :: x(size(rows, 1)), r(size(z), size(z))
    integer :: j
    r = 0
    do j = 1, size(x)
      call rotate_in(r, rows(j, :))
    end do
    x = matmul(rows, back_substitute(r, forward_substitute(r, z)))
  end function

  pure function diagonal(a)
    real(qp), intent(in) :: a(:, :)
    real(qp) :: diagonal(min(size(a, 1), size(a, 2)))
    integer :: i
    diagonal = [(a(i, i), i=1, size(diagonal))]
  end function

  pure function identity(n)
    integer, intent(in) :: n
    real(qp) :: identity(n, n)
    integer :: i, j
    identity = reshape([((merge(1, 0, i == j), i=1, n), j=1, n)], [n, n])
  end function

  ! a = L L', if a is positive definite.
  pure subroutine cholesky(a, l, definite)
    real(qp), intent(in) :: a(:, :)
    real(qp), intent(out) :: l(:, :)
    logical, intent(out) :: definite
    integer :: j
    l = 0
    definite = .true.
    do j = 1, size(a, 1)
      l(j:, j) = a(j:, j) - matmul(l(j:, :j - 1), l(j, :j - 1))
      definite = l(j, j) > 0
      if (.not. definite) return
      l(j:, j) = l(j:, j)/sqrt(l(j, j))
    end do
  end subroutine

  ! Cyclic Jacobi: symmetric = V diag(values) V'.
  pure subroutine jacobi(symmetric, values, v, converged)
    real(qp), intent(in) :: symmetric(:, :)
    real(qp), intent(out) :: values(:), v(:, :)
    logical, intent(out) :: converged
    integer, parameter :: most_sweeps = 60
    real(qp) :: a(size(values), size(values)), negligible, cotangent, t, c
    integer :: sweep, p, q
    a = symmetric
    v = identity(size(values))
    negligible = epsilon(a)*norm2(a)
    do sweep = 1, most_sweeps
      converged = .true.
      do q = 2, size(values)
        do p = 1, q - 1
          if (abs(a(p, q)) <= negligible) cycle
          converged = .false.
          cotangent = (a(p, p) - a(q, q))/(2*a(p, q))
          t = sign(1.0_qp, cotangent)/(abs(cotangent) + sqrt(1 + cotangent**2))
          c = 1/sqrt(1 + t**2)
          call rotate(c, t*c, a(:, p), a(:, q))
          call rotate(c, t*c, a(p, :), a(q, :))
          call rotate(c, t*c, v(:, p), v(:, q))
          a(p, q) = 0
          a(q, p) = 0
        end do
      end do
      if (converged) exit
    end do
    values = diagonal(a)
  end subroutine

end module
