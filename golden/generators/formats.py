"""Writes golden/utilities/formats.json: numbers as gfortran and C's printf print them.

Run: python3 golden/generators/formats.py
"""

import ctypes
import json
import subprocess
import tempfile
from pathlib import Path

VALUES = """0 -0.0 1 -1 0.5 0.125 -0.375 2.5 0.1 0.09996 0.99996 -0.00001 9.99995 99.95 999.96 -1234.5678 100 99999.5
0.00012 1e-5 1e15 1e22 1e23 -9.9999e99 1e-100 1.7976931348623157e308 5e-324 NaN Infinity -Infinity""".split()
FORTRAN = """F8.2 F8.4 F11.4 F3.2 F5.0 F9.1 F30.3 2PF9.2 -1PF9.2 1PE13.4 1P,E13.5 E12.4 E9.4 -1PE12.4 3PE14.4 D13.5 1PD13.5
E13.4E3 E12.4E1 ES12.3 ES9.0 EN13.3 G12.4 1PG12.4 G13.3E3 1PE25.16E3""".split()
# No value rounds up to 1e6 under %#G: glibc then drops zeros that the C standard keeps.
C = ["%8.4f", "%13.4e", "%5.0f", "%#5.0f", "%9.0E", "%12g", "%#12.6G", "%+9.2lf", "% 09.2f", "%-9.1f|", " %25.16e", "%9.0g"]

PROGRAM = """character(40) :: form
double precision :: x
do
  read (*, *, end=9) form, x
  write (*, "(" // form // ")") x
end do
9 end
"""


def fortran_texts():
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, "print.f90").write_text(PROGRAM)
        subprocess.run(["gfortran", "print.f90", "-o", "print"], cwd=folder, check=True)
        for form in FORTRAN:
            requests = "".join(f"'{form}' {value}\n" for value in VALUES)
            yield form, subprocess.check_output([Path(folder, "print")], input=requests, text=True).splitlines()


def c_text(form, value):
    text = ctypes.create_string_buffer(400)
    ctypes.CDLL(None).snprintf(text, ctypes.c_size_t(400), form.encode(), ctypes.c_double(float(value)))
    return text.value.decode()


def section(pairs):
    return "{\n" + ",\n".join(f"{json.dumps(form)}: {json.dumps(texts)}" for form, texts in pairs) + "\n}"


c_texts = ((form, [c_text(form, value) for value in VALUES]) for form in C)
(Path(__file__).parent.parent / "utilities/formats.json").write_text(
    f'{{"generator": "golden/generators/formats.py",\n"values": {json.dumps(VALUES)},\n'
    f'"fortran": {section(fortran_texts())},\n"c": {section(c_texts)}}}\n'
)
