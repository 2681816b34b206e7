"""The compiler's cache, results that do not depend on the processor, and the bounds of arrays."""

import io
import os
import subprocess
import sys
from contextlib import redirect_stdout
from multiprocessing import Pipe, get_context
from types import SimpleNamespace

import numba
import pytest

import maoea.support.compiler  # noqa: F401  (so that no copy of this process has to)

from conftest import ROOT, python

KERNEL = """
from maoea.support.compiler import jit
from helper import value
@jit
def f(x): return value() * x
"""
HELPER = "from maoea.support.compiler import jit_inline\n@jit_inline\ndef value(): return {}\n"
CALL = "from kernel import f; print(f({}), len(f._whole.stats.cache_hits))"

THREADS = """
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager
import filelock, maoea
from maoea.support import compiler_cache

@contextmanager
def lock_at_once(file, timeout):
    try:
        lock = filelock.FileLock(file).acquire(timeout=0)
    except filelock.Timeout:
        raise AssertionError("another thread holds the folder, so the two could deadlock")
    with lock:
        yield

compiler_cache.FileLock = lock_at_once
problem, igd = maoea.get_problem("DTLZ2", 2), maoea.igd
def job(name):  # a problem's kernel is compiled as a C function, and IGD as a plain one
    if name == "igd":
        return igd([[0, 1]], [[0, 1], [3, 5]])
    return problem.evaluate([[0] + [0.5] * (problem.n_var - 1)])[0][0, 0]
print(*ThreadPoolExecutor(4).map(job, ["problem", "igd", "problem", "igd"]))
"""
EVERYTHING = """
import hashlib, maoea
from maoea import algorithms, problems
names = [*problems.PAPER_NAMES, "DTLZ5", "DTLZ6", "DTLZ7", *problems.ENGINEERING]
names += problems.MAF_NAMES
runs = [(a, "WFG9", {for_algorithms}) for a in algorithms.NAMES]
runs += [("AnD", p, {for_problems}) for p in names]
for algorithm, name, sizes in runs:
    problem = maoea.get_problem(name, None if name in problems.ENGINEERING else 7)
    result = maoea.minimize(problem, algorithm, seed=3, **sizes)
    digest = hashlib.sha256(result.X.tobytes() + result.F.tobytes()).hexdigest()
    print(algorithm, name, digest, flush=True)
"""


def start(code, folder, **variables):
    command, env = [sys.executable, "-B", "-c", code], os.environ | variables
    return subprocess.Popen(command, cwd=folder, env=env, stdout=subprocess.PIPE, text=True)


def finish(process):
    """The words that it printed. It has no time limit, since the machine may be busy."""
    try:
        output = process.communicate()[0]
    finally:
        process.kill()
    assert process.returncode == 0
    return output.split()


def printed_by(code):
    """The words that the code prints in this process."""
    with redirect_stdout(io.StringIO()) as output:
        exec(code, {})
    return output.getvalue().split()


@pytest.fixture
def call(tmp_path):
    """Start a copy of this process that calls a small compiled function, with an empty cache.

    Its `words` waits for what it prints. A new interpreter would take seconds.
    """
    (tmp_path / "kernel.py").write_text(KERNEL)
    (tmp_path / "helper.py").write_text(HELPER.format(2))
    numba.njit(lambda: 0)()  # the compiler's first call is slow

    def started(x=1, before="", cache=tmp_path / "cache"):
        def work():
            sys.dont_write_bytecode = True
            sys.path.insert(0, str(tmp_path))
            os.environ["NUMBA_CACHE_DIR"] = str(cache)
            sys.modules.pop("helper", None)  # of another test's study
            sender.send(printed_by(f"{before}\n{CALL.format(x)}"))

        def words():
            copy.join()
            assert copy.exitcode == 0
            return receiver.recv()

        receiver, sender = Pipe()
        copy = get_context("fork").Process(target=work)
        copy.start()
        return SimpleNamespace(words=words)

    return started


def test_cold_starts_share_the_cache_and_an_edited_helper_is_never_stale(call, tmp_path):
    patient = "import maoea.support.compiler_cache as cache; cache._LONGEST_WAIT = 3600"
    racers = [call(x, before=patient) for x in (1, 1, 1.5)]
    assert sorted(racer.words() for racer in racers) == [["2", "0"], ["2", "1"], ["3.0", "0"]]
    (tmp_path / "helper.py").write_text(HELPER.format(5))
    assert call().words() == ["5", "0"]
    assert call(cache=tmp_path / "kernel.py/unwritable").words() == ["5", "0"]


def test_a_damaged_file_is_compiled_again(call, tmp_path):
    call().words()
    for pattern, spoil in [
        ("*.nbi", lambda content: b""),
        ("*.nbc", lambda content: content[:900] + bytes(500) + content[1400:]),
    ]:
        (file,) = tmp_path.rglob(pattern)
        file.write_bytes(spoil(file.read_bytes()))
        assert call().words() == ["2", "0"]
    assert call().words() == ["2", "1"]


def test_a_file_system_without_locks_or_room(call):
    no_locks = "import fcntl\ndef refuse(*a): raise OSError(37, 'No locks')\nfcntl.flock = refuse"
    no_room = "import os\ndef refuse(*a): raise OSError(28, 'No space')\nos.replace = refuse"
    assert call(before=no_room).words() == ["2", "0"]
    assert [call(before=no_locks).words() for _ in "12"] == [["2", "0"], ["2", "1"]]


@pytest.mark.slow
def test_threads_on_an_empty_cache_never_wait_for_each_others_folders(tmp_path):
    printed = finish(start(THREADS, tmp_path, NUMBA_CACHE_DIR=str(tmp_path)))
    assert printed == ["1.0", "2.5", "1.0", "2.5"]


@pytest.mark.slow
def test_without_the_compiler_the_runs_are_the_same(tmp_path):
    code = EVERYTHING.format(
        for_algorithms={"evaluations": 64, "population": 16},
        for_problems={"evaluations": 64, "population": 64},  # selecting would take the longest
    )
    assert finish(start(code, tmp_path, NUMBA_DISABLE_JIT="1")) == printed_by(code)


PLAIN_AND_CHECKED = {
    "NUMBA_CPU_NAME": "generic",
    "NPY_DISABLE_CPU_FEATURES": "X86_V3 X86_V4 AVX512_ICL AVX512_SPR",
    "GLIBC_TUNABLES": "glibc.cpu.hwcaps=-AVX2,-FMA,-AVX512F",
    "OMP_NUM_THREADS": "1",
    "NUMBA_BOUNDSCHECK": "1",
}
WITH_BOUNDS_CHECKS = """
import sys, numpy as np, pytest
from maoea.operators.scaling import rescaled
with pytest.raises(IndexError):  # the checks are really on
    rescaled(np.ones((1, 2)), np.ones(2), np.ones(1))
# A test problem's kernel is called as a C function, so Python can only report its error.
sys.exit(pytest.main(["-q", "-Werror::pytest.PytestUnraisableExceptionWarning", *sys.argv[1:]]))
"""


@pytest.mark.slow
def test_on_a_plain_processor_runs_are_bit_identical_and_never_leave_an_array():
    """One test, because everything has to be compiled once more."""
    sizes = {"evaluations": 2500}
    code = EVERYTHING.format(for_algorithms=sizes, for_problems=sizes)
    files = sorted(ROOT.glob("tests/*/test_extreme_values.py"))
    assert {"algorithms", "indicators", "library"} <= {file.parent.name for file in files}
    plain = python("-c", code + WITH_BOUNDS_CHECKS, *files, env=os.environ | PLAIN_AND_CHECKED)
    native = printed_by(code)
    assert {"MOEA/DD", "DTLZ7", "MaF1"} <= set(native)
    assert plain.split()[: len(native)] == native
