"""One module for each `tipo` of subproject that has drawings. Its `sheets(results)` yields them."""
