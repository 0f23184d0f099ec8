! e02zaf: one linked list of points for each panel. point(m + p) heads list p, point(i) follows i, and 0 ends a list.
module panels
  use kinds
  implicit none

contains

  ! Panels count from 1, y fastest. A point on a knot belongs to the higher one.
  pure integer function panel(x_interior, y_interior, x, y)
    real(wp), intent(in) :: x_interior(:), y_interior(:), x, y
    panel = count(x_interior <= x)*(size(y_interior) + 1) + count(y_interior <= y) + 1
  end function

  ! The points in the order of the lists, which is `valid` if each appears once, in the list of its own panel.
  pure subroutine walk_lists(x_interior, y_interior, x, y, point, order, valid)
    real(wp), intent(in) :: x_interior(:), y_interior(:), x(:), y(:)
    integer, intent(in) :: point(*)
    integer, intent(out) :: order(:)
    logical, intent(out) :: valid
    logical :: seen(size(x))
    integer :: p, i, listed
    valid = .false.
    seen = .false.
    listed = 0
    do p = 1, (size(x_interior) + 1)*(size(y_interior) + 1)
      i = point(size(x) + p)
      do while (i /= 0)
        if (i < 1 .or. i > size(x)) return
        if (seen(i) .or. panel(x_interior, y_interior, x(i), y(i)) /= p) return
        seen(i) = .true.
        listed = listed + 1
        order(listed) = i
        i = point(i)
      end do
    end do
    valid = all(seen)
  end subroutine

end module

subroutine e02zaf(px, py, lamda, mu, m, x, y, point, npoint, adres, nadres, ifail)
  use bsplines
  use panels
  use reporting
  implicit none
  integer, intent(in) :: px, py, m, npoint, nadres
  real(wp), intent(in) :: lamda(px), mu(py), x(m), y(m)
  integer, intent(inout) :: point(npoint), adres(nadres), ifail
  type(outcome) :: status
  integer :: i, head

  call begin(status, 'e02zaf', ifail)
  call require_at_least(status, 'px', px, 8, 2, 'NE_INT')
  call require_at_least(status, 'py', py, 8, 2, 'NE_INT')
  call require_at_least(status, 'm', m, 1, 2, 'NE_INT')
  call require(status, nadres == (wide(px) - 7)*(wide(py) - 7), 2, 'NE_INT_2', 'nadres is not the number of panels.')
  call require(status, npoint >= wide(m) + nadres, 2, 'NE_INT_2', 'npoint is below m plus the number of panels.')
  if (.not. failed(status)) then
    call require(status, nondecreasing(lamda(5:px - 4)) .and. nondecreasing(mu(5:py - 4)), 1, &
                 'NE_NOT_NON_DECREASING', 'The interior knots decrease.')
  end if
  if (.not. failed(status)) then
    point(m + 1:m + nadres) = 0
    do i = m, 1, -1
      head = m + panel(lamda(5:px - 4), mu(5:py - 4), x(i), y(i))
      point(i) = point(head)
      point(head) = i
    end do
  end if
  call finish(status, ifail)
end subroutine
