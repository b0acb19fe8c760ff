"""Plain Monte Carlo on Sandvik's tension example at hoop ratio 0.25: TOOL SAMPLES. Prints pf."""
import math
import sys

# The surface at this hoop ratio, in the coded depth a, length l and resistance c.
CAPACITY = ("0.0105 + a*(-0.0388 + 0.0413*a + 0.0145*l - 0.0317*c)"
            " + l*(-0.0174 + 0.0168*l - 0.0207*c) + c*(0.0191 + 0.0047*c)")
LOG_SD = math.sqrt(math.log(1.09))
LOG_MEAN = math.log(0.01) - LOG_SD**2 / 2
BLOCK = 10_000


def with_openturns(samples):
    import openturns as ot

    joint = ot.ComposedDistribution(
        [ot.WeibullMin(0.9, 1.2, 1.8), ot.WeibullMin(33, 1), ot.Normal(0, 0.11), ot.LogNormal(LOG_MEAN, LOG_SD)])
    g = ot.SymbolicFunction(
        ["depth", "flaw", "z", "strain"], ["g"],
        "var a := depth/4 - 1; var l := flaw/175 - 1; var c := 10^z - 1; g := " + CAPACITY + " - strain;")
    event = ot.ThresholdEvent(ot.CompositeRandomVector(g, ot.RandomVector(joint)), ot.LessOrEqual(), 0)
    simulation = ot.ProbabilitySimulationAlgorithm(event, ot.MonteCarloExperiment())
    simulation.setBlockSize(BLOCK)
    simulation.setMaximumOuterSampling(samples // BLOCK)
    simulation.setMaximumCoefficientOfVariation(0)
    simulation.run()
    return simulation.getResult().getProbabilityEstimate()


def with_numpy(samples):
    import numpy as np

    random = np.random.default_rng(1)
    capacity = compile(CAPACITY, "capacity", "eval")
    failures = 0
    for _ in range(samples // BLOCK):
        coded = {
            "a": random.standard_exponential(BLOCK) ** (1 / 1.2) * (0.9 / 4) + (1.8 / 4 - 1),
            "l": random.standard_exponential(BLOCK) * (33 / 175) - 1,
            "c": np.exp(random.standard_normal(BLOCK) * (0.11 * math.log(10))) - 1,
        }
        strain = np.exp(LOG_MEAN + LOG_SD * random.standard_normal(BLOCK))
        failures += np.count_nonzero(eval(capacity, coded) <= strain)
    return failures / samples


print({"openturns": with_openturns, "numpy": with_numpy}[sys.argv[1]](int(sys.argv[2])))
