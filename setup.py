"""What pyproject.toml cannot say: System/370 arithmetic is compiled, if it can be."""

from Cython.Build import cythonize
from setuptools import Extension, setup

[words] = cythonize(
    Extension("column1.arithmetic.words", ["column1/arithmetic/words.py"]),
    build_dir="build",
    compiler_directives={"annotation_typing": False, "infer_types": True, "auto_pickle": False},
)
words.optional = True  # If it cannot be built, the same file runs as Python.

setup(ext_modules=[words])
