"""Counts OpenTURNS' FORM evaluations on each problem of a file, with the limit state as a black box."""
import json
import sys

import openturns as ot

ot.Log.Show(ot.Log.NONE)


def marginal(spec):
    kind = spec["distribution"]
    if kind == "normal":
        return ot.Normal(spec["mean"], spec["sd"])
    if kind == "lognormal":
        return ot.LogNormalMuSigma(spec["mean"], spec["sd"]).getDistribution()
    if kind == "exponential":
        return ot.Exponential(spec["rate"])
    return ot.Uniform(spec["lower"], spec["upper"])


def form(problem, solver):
    names = list(problem["variables"])
    joint = ot.ComposedDistribution([marginal(spec) for spec in problem["variables"].values()])
    formula = ot.SymbolicFunction(names, [problem["limit_state"]])
    points = set()  # A repeated point counts once.

    def black_box(x):
        points.add(tuple(x))
        return formula(x)

    g = ot.PythonFunction(len(names), 1, black_box)
    steps = joint.getStandardDeviation() * 1e-6
    g.setGradient(ot.NonCenteredFiniteDifferenceGradient(steps, g.getEvaluation()))
    event = ot.ThresholdEvent(ot.CompositeRandomVector(g, ot.RandomVector(joint)), ot.LessOrEqual(), 0)
    solver.setMaximumEvaluationNumber(2000)
    analysis = ot.FORM(solver, event, joint.getMean())
    try:
        analysis.run()
    except Exception:  # OpenTURNS raises several unrelated types for a failed search.
        return "fails"
    return "%d (%.3f)" % (len(points), analysis.getResult().getGeneralisedReliabilityIndex())


with open(sys.argv[1], encoding="utf-8") as file:
    for each in json.load(file):
        print(form(each, ot.AbdoRackwitz()), "|", form(each, ot.Cobyla()))
