"""Budgets and schedules as XLSX, BC3 and MS Project XML."""
