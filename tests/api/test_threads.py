"""A host program may load and check designs from several threads."""

import sys
import warnings
from concurrent.futures import ThreadPoolExecutor

import pytest

import codecheck
from codecheck.design.checking import check_design
from codecheck.inputs.outside import minding_outside_files
from codecheck.rules import Registry
from tests.support import STARTERS


def test_threads_that_share_a_new_registry_agree_with_one_thread():
    design = codecheck.load(STARTERS["member"])

    def verdicts(registry):
        (element,) = check_design(design, registry).elements
        return element.status, element.utilisation

    alone, interval = codecheck.load_registry(design.code), sys.getswitchinterval()
    shared = Registry(alone.code)
    sys.setswitchinterval(1e-6)
    try:
        with ThreadPoolExecutor(4) as pool:
            found = set(pool.map(verdicts, [shared] * 8))
    finally:
        sys.setswitchinterval(interval)
    assert found == {verdicts(alone)}


def test_a_design_that_is_loading_leaves_the_warnings_of_other_threads_alone(tmp_path):
    with warnings.catch_warnings(action="error"), minding_outside_files(tmp_path / "design.yaml"):
        with ThreadPoolExecutor(1) as pool:
            raised = pool.submit(warnings.warn, "the host's own")
        with pytest.raises(UserWarning, match="the host's own"):
            raised.result()
