"""What pyproject.toml cannot say: what is compiled, and how the samples join the package."""

import shutil
from pathlib import Path

from Cython.Build import cythonize
from setuptools import Extension, setup
from setuptools.command.build_py import build_py


class BuildWithSamples(build_py):
    """Copies in what `column1 samples` writes out. An editable install reads the checkout's."""

    def run(self):
        super().run()
        if self.editable_mode:
            return
        target = Path(self.build_lib, "column1", "samples")
        for folder in ("cards", "golden", "course", "docs"):
            shutil.rmtree(target / folder, ignore_errors=True)
            shutil.copytree(folder, target / folder, ignore=shutil.ignore_patterns(".*", "__*"))
        for page in ("README.md", "LICENSE", "NOTICE"):
            shutil.copy(page, target)


[words] = cythonize(
    Extension("column1.arithmetic.words", ["column1/arithmetic/words.py"]),
    build_dir="build",
    compiler_directives={"annotation_typing": False, "infer_types": True, "auto_pickle": False},
)
words.optional = True  # If it cannot be built, the same file runs as Python.

setup(ext_modules=[words], cmdclass={"build_py": BuildWithSamples})
