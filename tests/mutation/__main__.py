"""The mutation test: `python -m tests.mutation [--survivors] [FILE or FOLDER ...]`."""

import argparse
import json
import sys
from collections import Counter
from pathlib import Path

import pytest

from tests.mutation.groups import GROUPS
from tests.mutation.mutants import mutants_of
from tests.mutation.runner import Runner

# Each mutant's last outcome. The test that caught it is the first to be tried next time.
RECORD = Path(".mutants.json")


def report(group, mutants, outcomes):
    """Print what was not caught, and the shares. Returns the share caught of all."""
    missed = [mutant for mutant in mutants if outcomes[mutant.id][0] != "caught"]
    for mutant in missed:
        before, after = (" ".join(code.split()) for code in (mutant.before, mutant.after))
        print(f"{mutant.path}:{mutant.line}: {outcomes[mutant.id][0]}: {before}  →  {after}")
    statuses = Counter(outcomes[mutant.id][0] for mutant in mutants)
    share = statuses["caught"] / len(mutants)
    print(", ".join(f"{status}: {count}" for status, count in statuses.most_common()))
    print(f"{group.name}: {share:.1%} of {len(mutants)} caught; the floor is {group.floor:.0%}.")
    return share


def passes(group, mutants, only_survivors):
    """Try a group's mutants and report on them. Returns whether enough were caught."""
    earlier = json.loads(RECORD.read_text()) if RECORD.exists() else {}
    caught = {name for name, (status, _) in earlier.items() if status == "caught"}
    due = [mutant for mutant in mutants if not (only_survivors and mutant.id in caught)]
    runner = Runner(due, earlier, group)
    flags = ["-qq", "--assert=plain", "-p", "no:cacheprovider", "-p", "no:logging"]
    if due and pytest.main([*flags, *group.tests], [runner]):
        return False
    outcomes = earlier | runner.outcomes
    RECORD.write_text(json.dumps(outcomes))
    return report(group, mutants, outcomes) >= group.floor


def main():
    parser = argparse.ArgumentParser(prog="python -m tests.mutation")
    parser.add_argument("paths", nargs="*", type=Path, help="mutate only these files or folders")
    parser.add_argument("--survivors", action="store_true", help="skip those caught last time")
    options = parser.parse_args()
    if missing := [path for group in GROUPS for path in group.missing()]:
        parser.error(f"tests/mutation/groups.py names what does not exist: {', '.join(missing)}")
    wanted = [path.resolve() for path in options.paths or [Path()]]
    outcomes = []
    for group in GROUPS:
        files = [file for file in group.files() if any(map(file.resolve().is_relative_to, wanted))]
        if mutants := [mutant for file in files for mutant in mutants_of(file, group.wording)]:
            outcomes.append(passes(group, mutants, options.survivors))
    if not outcomes:
        parser.error("no group of tests/mutation/groups.py has anything to mutate there")
    return 0 if all(outcomes) else 1


if __name__ == "__main__":
    sys.exit(main())
