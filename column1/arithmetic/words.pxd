# The C types of words.py.
from column1.arithmetic cimport doubles

cdef double _SMALLEST, _TOO_LARGE, _EXACT_INTEGERS
cdef double[512] _UNITS

cdef class MachineFloat(float):
    pass

cdef class Short(MachineFloat):
    pass

cdef double _operand(value) except? -1
cdef double _unit(double value) noexcept
cdef Short _chopped(double value)
cdef Short _sum(double a, double b)
