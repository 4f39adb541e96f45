"""The schedule: durations, the critical path and the spending curve."""
