"""The calculations. Each is `run(inputs, sheet)`: its own slice of the inputs in, a result out."""
