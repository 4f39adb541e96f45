# Short names for the tasks of run.py.
PYTHON ?= python3

.PHONY: example test lint docs wheel
example test lint docs wheel:
	$(PYTHON) run.py $@
