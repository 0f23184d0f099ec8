! g01lbf: the multivariate Normal density. With covariance B B', where B has full column rank r, its logarithm is
! -(r log 2 pi + log det B'B + |B^+ d|^2)/2 at an offset d from the mean.
module multivariate_density
  use dense
  use kinds
  use reporting
  implicit none
  private
  public :: covariance_root, log_densities

  ! An eigenvalue of the correlation matrix is zero within rank_tolerance, or n*rounding times the largest if that is more.
  real(qp), parameter :: rank_tolerance = 2.0_qp**(-38), rounding = 16*2.0_qp**(-53)

contains

  ! B, which is lower triangular if it is square.
  subroutine covariance_root(status, n, iuld, sig, ldsig, root)
    type(outcome), intent(inout) :: status
    integer, intent(in) :: n, iuld, ldsig
    real(wp), intent(in) :: sig(ldsig, *)
    real(qp), allocatable, intent(out) :: root(:, :)
    real(qp) :: lower(n, n)
    integer :: j
    lower = 0
    do j = 1, n
      if (iuld == 1 .or. iuld == 4) lower(j:, j) = sig(j:n, j)
      if (iuld == 2 .or. iuld == 5) lower(j:, j) = sig(j, j:n)
      if (iuld == 3) lower(j, j) = sig(1, j)
    end do
    if (iuld <= 2) then
      call factorise(status, merge(lower, lower + transpose(lower), identity(n) == 1), root)
    else
      call require(status, all(diagonal(lower) > 0), 82, 'NE_DIAG_ELEMENTS', 'A diagonal element is not positive.')
      root = lower
      if (iuld == 3) root = sqrt(lower)
    end if
  end subroutine

  subroutine require_semidefinite(status, holds)
    type(outcome), intent(inout) :: status
    logical, intent(in) :: holds
    call require(status, holds, 81, 'NE_NOT_POS_SEM_DEF', 'The covariance is not positive semidefinite.')
  end subroutine

  subroutine factorise(status, covariance, root)
    type(outcome), intent(inout) :: status
    real(qp), intent(in) :: covariance(:, :)
    real(qp), allocatable, intent(out) :: root(:, :)
    real(qp), dimension(size(covariance, 1), size(covariance, 1)) :: scales, correlation
    real(qp) :: sd(size(covariance, 1))
    integer :: n
    n = size(sd)
    call require_semidefinite(status, all(abs(covariance) <= huge(sd)) .and. all(diagonal(covariance) >= 0))
    if (failed(status)) return
    sd = sqrt(diagonal(covariance))
    scales = spread(sd, 1, n)*spread(sd, 2, n)
    call require_semidefinite(status, all(scales > 0 .or. covariance == 0))
    if (failed(status)) return
    correlation = merge(covariance/scales, 0.0_qp, scales > 0)
    call correlation_root(status, correlation, root)
    root = spread(sd, 2, size(root, 2))*root
  end subroutine

  subroutine correlation_root(status, correlation, root)
    type(outcome), intent(inout) :: status
    real(qp), intent(in) :: correlation(:, :)
    real(qp), allocatable, intent(out) :: root(:, :)
    real(qp) :: values(size(correlation, 1)), vectors(size(values), size(values)), zero
    integer, allocatable :: kept(:)
    integer :: n, i
    logical :: regular, converged
    n = size(values)
    allocate (root(n, n))
    ! No eigenvalue exceeds n, so this settles most cases without Jacobi's method.
    call cholesky(correlation - max(rank_tolerance, n*(n*rounding))*identity(n), root, regular)
    if (.not. regular) then
      call jacobi(correlation, values, vectors, converged)
      zero = max(rank_tolerance, n*rounding*maxval(values))
      call require(status, converged, 83, 'NE_MAT_NOT_POS_DEF', 'The eigenvalues did not converge.')
      call require_semidefinite(status, all(values >= -zero))
      kept = pack([(i, i=1, n)], values > zero)
      regular = size(kept) == n
      root = vectors(:, kept)*spread(sqrt(values(kept)), 1, n)
    end if
    if (regular) call cholesky(correlation, root, regular)
  end subroutine

  pure function log_densities(root, offsets)
    real(qp), intent(in) :: root(:, :), offsets(:, :)
    real(qp) :: log_densities(size(offsets, 2)), constant
    real(qp), allocatable :: r(:, :)
    integer :: rank, i, j
    rank = size(root, 2)
    if (rank == size(root, 1)) then
      constant = rank*log(2*pi)/2 + sum(log(diagonal(root)))
      log_densities = [(-constant - sum(forward_substitute(root, offsets(:, j))**2)/2, j=1, size(offsets, 2))]
    else
      ! B^+ d is the least squares solution of B y = d.
      allocate (r(rank + size(offsets, 2), rank), source=0.0_qp)
      do i = 1, size(root, 1)
        call rotate_in(r, [root(i, :), offsets(i, :)])
      end do
      constant = rank*log(2*pi)/2 + sum(log(diagonal(r)))
      log_densities = [(0 - constant - sum(back_substitute(r, r(rank + j, :))**2)/2, j=1, size(offsets, 2))]
    end if
  end function

end module

subroutine g01lbf(ilog, k, n, x, ldx, xmu, iuld, sig, ldsig, pdf, rank, ifail)
  use kinds
  use multivariate_density
  use reporting
  implicit none
  integer, intent(in) :: ilog, k, n, ldx, iuld, ldsig
  real(wp), intent(in) :: x(ldx, *), xmu(n), sig(ldsig, *)
  real(wp), intent(inout) :: pdf(k)
  integer, intent(inout) :: rank, ifail
  type(outcome) :: status
  real(qp), allocatable :: root(:, :), values(:)

  call begin(status, 'g01lbf', ifail)
  call require(status, ilog == 0 .or. ilog == 1, 11, 'NE_BAD_PARAM', 'ilog must be 0 or 1.')
  call require_at_least(status, 'k', k, 0, 21, 'NE_INT')
  call require_at_least(status, 'n', n, 2, 31, 'NE_INT')
  call require_at_least(status, 'ldx', ldx, n, 51, 'NE_ARRAY_SIZE')
  call require(status, iuld >= 1 .and. iuld <= 5, 71, 'NE_BAD_PARAM', 'iuld names none of the five forms.')
  if (iuld == 3) call require_at_least(status, 'ldsig', ldsig, 1, 91, 'NE_ARRAY_SIZE')
  if (iuld /= 3) call require_at_least(status, 'ldsig', ldsig, n, 92, 'NE_ARRAY_SIZE')
  call require_room(status, n)
  if (.not. failed(status)) call covariance_root(status, n, iuld, sig, ldsig, root)
  if (.not. failed(status)) then
    values = log_densities(root, quad(x(:n, :k)) - spread(quad(xmu), 2, k))
    if (ilog == 0) values = exp(values)
    pdf = rounded(values)
    rank = size(root, 2)
  end if
  call finish(status, ifail)
end subroutine
