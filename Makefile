# Short names for the tasks of run.py.
PYTHON ?= python3

.PHONY: example test lint wheel
example test lint wheel:
	$(PYTHON) run.py $@
