# The C twins of doubles.py.
from libc cimport math

cdef extern from "Python.h":
    """
    static inline PyObject *column1_wrap(PyObject *kind, double value) {
        PyFloatObject *word = PyObject_New(PyFloatObject, (PyTypeObject *)kind);
        if (word) word->ob_fval = value;
        return (PyObject *)word;
    }
    """
    double plain "PyFloat_AS_DOUBLE"(object word)
    object wrap "column1_wrap"(object kind, double value)

cdef inline (double, int) frexp(double value) noexcept:
    cdef int exponent
    cdef double fraction = math.frexp(value, &exponent)
    return fraction, exponent

cdef inline double trunc(double value) noexcept:
    return <long long>value
