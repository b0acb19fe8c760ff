"""Fits y to the other columns of a CSV file, and prints the leave-one-out R2.

Usage: statsmodels_fit.py FILE linear|quadratic
"""
import itertools
import sys

import numpy
import pandas
from statsmodels.regression.linear_model import OLS

table = pandas.read_csv(sys.argv[1])
y = table.pop("y").to_numpy()
factors = list(table.to_numpy().T)
columns = [numpy.ones(len(y))] + factors
if sys.argv[2] == "quadratic":
    columns += [a * b for a, b in itertools.combinations_with_replacement(factors, 2)]
fit = OLS(y, numpy.column_stack(columns)).fit()
print(1 - (fit.get_influence().resid_press ** 2).sum() / fit.centered_tss)
