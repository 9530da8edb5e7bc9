"""One word has one meaning."""

import ast
from collections import Counter

from tests.support import ROOT


def test_no_two_classes_of_the_core_share_a_name():
    modules = (ast.parse(path.read_bytes()) for path in (ROOT / "calc").rglob("*.py"))
    classes = (node for module in modules for node in module.body if isinstance(node, ast.ClassDef))
    counts = Counter(node.name for node in classes if not node.name.startswith("_"))
    assert len(counts) > 100
    assert [name for name, count in counts.items() if count > 1] == []
