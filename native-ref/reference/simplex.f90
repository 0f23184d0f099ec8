! The simplex method on a dense tableau, for the least sum of |r(1:m)| subject to r(m + 1:) >= 0, where r = A x - f.
!
! Each residual is the difference of two nonnegative variables, which share a row of the tableau; `side` says which
! of them is basic. The negative part of a constraint is its artificial variable. The two phases run as one: a cost
! is the pair (infeasibility, norm), compared in that order. After a degenerate pivot Bland's rule prevents cycling.
module simplex
  use dense
  implicit none
  private
  public :: tableau, move, start, next_move, pivot, merit, is_better, is_feasible, active_rows, solution

  ! The data are doubles, so a relative difference below this is taken for a rounding error in them.
  real(qp), parameter :: data_noise = 1.0e-13_qp
  ! The same for the rounding errors of the method.
  real(qp), parameter :: noise = 1.0e-27_qp

  type tableau
    integer :: m
    ! The problem, with x multiplied by `unit` so that the columns are of like size, and the sum of each |row|.
    real(qp), allocatable :: a(:, :), f(:), unit(:), row_size(:)
    ! Nonbasic variable j is the residual of row held(j), or if that is 0 an unknown still at its starting value.
    ! Either way it fixes one linear form in x at level(j).
    integer, allocatable :: held(:)
    real(qp), allocatable :: level(:)
    ! The derivatives of r and of x with respect to the nonbasic variables, and their values.
    real(qp), allocatable :: slope(:, :), edge(:, :), r(:), x(:)
    ! 1 or -1 for a basic row, 0 for a held one.
    integer, allocatable :: side(:)
    logical :: stalled = .false.
  end type

  ! Nonbasic variable `column` goes in `direction` until `row` reaches zero. No row means no move.
  type move
    integer :: column = 0, direction = 0, row = 0
    real(qp) :: length = 0
  end type

contains

  ! Powers of two that level the exponents, whatever the scales of the rows. An element that is negligible in both
  ! its row and its column is left out. Each pass limits the pull of the others more, so that no stray one decides.
  pure function column_units(a) result(unit)
    real(qp), intent(in) :: a(:, :)
    real(qp) :: unit(size(a, 2))
    real(wp) :: excess(size(a, 1), size(a, 2)), shift(size(a, 2)), column(size(a, 2)), limit
    logical :: used(size(a, 1), size(a, 2))
    used = abs(a) > noise*min(spread(maxval(abs(a), 1), 1, size(a, 1)), spread(maxval(abs(a), 2), 2, size(a, 2)))
    excess = exponent(a)
    column = 0
    limit = 2048
    do while (limit > 1)
      excess = excess - spread(sum(max(-limit, min(excess, limit)), 2, used)/count(used, 2), 2, size(a, 2))
      shift = sum(max(-limit, min(excess, limit)), 1, used)/max(1, count(used, 1))
      excess = excess - spread(shift, 1, size(a, 1))
      column = column + shift
      limit = 0.85_wp*limit
    end do
    unit = 2.0_qp**nint(column)
  end function

  ! No row of a is zero.
  pure subroutine start(t, m, a, f, x)
    type(tableau), intent(out) :: t
    integer, intent(in) :: m
    real(qp), intent(in) :: a(:, :), f(:), x(:)
    t%m = m
    t%unit = column_units(a)
    t%a = a/spread(t%unit, 1, size(f))
    t%f = f
    t%row_size = sum(abs(t%a), 2)
    t%held = spread(0, 1, size(x))
    t%level = x*t%unit
    t%slope = t%a
    t%edge = identity(size(x))
    t%side = spread(1, 1, size(f))
    call locate(t)
  end subroutine

  ! Sides follow the pivots, but a distant start hides the order in which rows reach zero, so a clear sign wins.
  pure subroutine locate(t)
    type(tableau), intent(inout) :: t
    t%x = matmul(t%edge, t%level)
    t%r = matmul(t%a, t%x) - t%f
    where (abs(t%r) <= noise*t%row_size*maxval(abs(t%x))) t%r = 0
    where (t%side*t%r < -slack(t)) t%side = -t%side
  end subroutine

  ! The slopes of the basic rows along an edge.
  pure function slopes(t, column, direction)
    type(tableau), intent(in) :: t
    integer, intent(in) :: column, direction
    real(qp) :: slopes(size(t%f)), least
    least = data_noise*maxval(abs(t%edge(:, column)))
    slopes = merge(direction*t%slope(:, column), 0.0_qp, t%side /= 0 .and. abs(t%slope(:, column)) > least*t%row_size)
  end function

  pure real(qp) function total(terms)
    real(qp), intent(in) :: terms(:)
    total = sum(terms)
    if (abs(total) <= data_noise*sum(abs(terms))) total = 0
  end function

  ! The rate at which infeasibility changes along an edge or, if it does not, the norm.
  pure real(qp) function reduced_cost(t, column, direction) result(cost)
    type(tableau), intent(in) :: t
    integer, intent(in) :: column, direction
    real(qp) :: rate(size(t%f))
    integer :: row
    rate = t%side*slopes(t, column, direction)
    row = t%held(column)
    if (row > t%m .and. direction < 0) rate(row) = 1
    if (row > 0 .and. row <= t%m) rate(row) = 1
    cost = total(pack(rate(t%m + 1:)/t%row_size(t%m + 1:), t%side(t%m + 1:) <= 0))
    if (cost == 0) cost = total(rate(:t%m))
  end function

  ! The first row to reach zero along an edge; of several, the lowest.
  pure type(move) function ratio_test(t, column, direction) result(next)
    type(tableau), intent(in) :: t
    integer, intent(in) :: column, direction
    real(qp) :: rate(size(t%f)), length
    integer :: i
    rate = t%side*slopes(t, column, direction)
    next = move(column, direction)
    do i = 1, size(rate)
      if (rate(i) >= 0) cycle
      length = max(0.0_qp, t%side(i)*t%r(i))/(-rate(i))
      if (next%row == 0 .or. length < next%length) next = move(column, direction, i, length)
    end do
  end function

  ! The unknowns enter first, even at no gain, so that the point is a vertex. One that no row feels never does.
  pure type(move) function next_move(t) result(next)
    type(tableau), intent(in) :: t
    real(qp) :: cost, best
    integer :: column, direction
    logical :: preferred
    next = move()
    best = 0
    do column = 1, size(t%held)
      do direction = 1, -1, -2
        if (t%held(column) > 0) cycle
        if (reduced_cost(t, column, direction) <= 0) next = ratio_test(t, column, direction)
        if (next%row > 0) return
      end do
    end do
    next = move()
    do column = 1, size(t%held)
      do direction = 1, -1, -2
        if (t%held(column) == 0) cycle
        cost = reduced_cost(t, column, direction)
        if (cost >= 0) cycle
        preferred = cost < best
        if (t%stalled .and. next%column > 0) preferred = t%held(column) < t%held(next%column)
        if (.not. preferred) cycle
        next = move(column, direction)
        best = cost
      end do
    end do
    if (next%column > 0) next = ratio_test(t, next%column, next%direction)
  end function

  pure subroutine pivot(t, next)
    type(tableau), intent(inout) :: t
    type(move), intent(in) :: next
    real(qp) :: row(size(t%held))
    integer :: j
    row = t%slope(next%row, :)
    associate (p => next%column)
      t%slope(:, p) = t%slope(:, p)/row(p)
      t%edge(:, p) = t%edge(:, p)/row(p)
      do j = 1, size(row)
        if (j == p) cycle
        t%slope(:, j) = t%slope(:, j) - row(j)*t%slope(:, p)
        t%edge(:, j) = t%edge(:, j) - row(j)*t%edge(:, p)
      end do
      if (t%held(p) > 0) t%side(t%held(p)) = next%direction
      t%side(next%row) = 0
      t%held(p) = next%row
      t%level(p) = t%f(next%row)
    end associate
    t%stalled = next%length == 0
    call locate(t)
  end subroutine

  ! How far each residual may be from zero because of rounding in the data.
  pure function slack(t)
    type(tableau), intent(in) :: t
    real(qp) :: slack(size(t%f))
    integer :: i
    slack = [(data_noise*(abs(t%f(i)) + sum(abs(t%a(i, :)*t%x))), i=1, size(t%f))]
  end function

  ! Infeasibility and norm.
  pure function merit(t)
    type(tableau), intent(in) :: t
    real(qp) :: merit(2)
    merit = [sum(max(0.0_qp, -t%r(t%m + 1:))/t%row_size(t%m + 1:)), sum(abs(t%r(:t%m)))]
  end function

  ! Whether the point improves on an earlier merit by more than rounding x to doubles could undo.
  pure logical function is_better(t, earlier)
    type(tableau), intent(in) :: t
    real(qp), intent(in) :: earlier(2)
    real(qp) :: margin(size(t%f))
    margin = slack(t)
    is_better = any(earlier - merit(t) > [sum(margin(t%m + 1:)/t%row_size(t%m + 1:)), sum(margin(:t%m))])
  end function

  pure function active_rows(t)
    type(tableau), intent(in) :: t
    logical :: active_rows(size(t%f))
    active_rows = t%side == 0 .or. abs(t%r) <= slack(t)
  end function

  pure logical function is_feasible(t)
    type(tableau), intent(in) :: t
    logical :: satisfied(size(t%f))
    satisfied = t%r > 0 .or. active_rows(t)
    is_feasible = all(satisfied(t%m + 1:))
  end function

  pure function solution(t)
    type(tableau), intent(in) :: t
    real(qp) :: solution(size(t%x))
    solution = merge(t%x/t%unit, 0.0_qp, abs(t%x) > noise*maxval(abs(t%x)))
  end function

end module
