"""Recognising the inputs of an assessment among the tables of a workbook."""
