"""The mutation test: `python -m tests.mutation [--survivors] [FILE or FOLDER ...]`."""

import argparse
import json
import sys
from collections import Counter
from pathlib import Path

import pytest
from mutmut.configuration import config

from tests.mutation.mutants import mutants_of
from tests.mutation.runner import Runner

# The quick tests alone, since a mutant that survives runs every one that reaches it.
TESTS = [f"tests/calc/sizing/test_{name}.py" for name in ("worked", "ranking", "skipped_sizes")]
LEAST_SHARE = 0.95
# Each mutant's last outcome. The test that caught it is the first to be tried next time.
RECORD = Path(".mutants.json")


def report(mutants, outcomes):
    """Print what was not caught, and the shares. Returns the share caught of all."""
    missed = [mutant for mutant in mutants if outcomes[mutant.id][0] != "caught"]
    for mutant in missed:
        before, after = (" ".join(code.split()) for code in (mutant.before, mutant.after))
        print(f"{mutant.path}:{mutant.line}: {outcomes[mutant.id][0]}: {before}  →  {after}")
    statuses = Counter(outcomes[mutant.id][0] for mutant in mutants)
    share = statuses["caught"] / len(mutants)
    print(", ".join(f"{status}: {count}" for status, count in statuses.most_common()))
    print(f"{share:.1%} of {len(mutants)} mutants caught; the least allowed is {LEAST_SHARE:.0%}.")
    return share


def main():
    parser = argparse.ArgumentParser(prog="python -m tests.mutation")
    parser.add_argument("paths", nargs="*", type=Path, help="files or folders to mutate")
    parser.add_argument("--survivors", action="store_true", help="skip those caught last time")
    options = parser.parse_args()
    paths = options.paths or config().source_paths
    files = [file for path in paths for file in ([path] if path.is_file() else path.glob("*.py"))]
    mutants = [mutant for file in sorted(files) for mutant in mutants_of(file)]
    if not mutants:
        parser.error("nothing to mutate there")
    earlier = json.loads(RECORD.read_text()) if RECORD.exists() else {}
    caught = {name for name, (status, _) in earlier.items() if status == "caught"}
    runner = Runner([m for m in mutants if not (options.survivors and m.id in caught)], earlier)
    flags = ["-qq", "--assert=plain", "-p", "no:cacheprovider", "-p", "no:logging"]
    code = pytest.main([*flags, *TESTS], [runner]) if runner.mutants else 0
    outcomes = earlier | runner.outcomes
    RECORD.write_text(json.dumps(outcomes))
    return code or report(mutants, outcomes) < LEAST_SHARE


if __name__ == "__main__":
    sys.exit(int(main()))
