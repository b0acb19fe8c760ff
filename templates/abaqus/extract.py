"""Copies the gauges of job.odb to history.csv, a row for each frame of the tension step.

Run it as "abaqus python extract.py". It suits both Python 2.7 and Python 3.
"""
from odbAccess import openOdb

ENERGIES = ("ALLKE", "ALLIE", "ALLAE")


def named_set(odb, kind, name):
    """A deck without parts has its sets on its one instance, or else on the assembly."""
    assembly = odb.rootAssembly
    for owner in list(assembly.instances.values()) + [assembly]:
        sets = getattr(owner, kind)
        if name in sets.keys():
            return sets[name]
    raise KeyError("job.odb has no set " + name)


def energy_history(step, name):
    for region in step.historyRegions.values():
        if name in region.historyOutputs.keys():
            return region.historyOutputs[name].data
    raise KeyError("job.odb has no " + name)


def nearest(history, time):
    return min(history, key=lambda point: abs(point[0] - time))[1]


def axial(field, nodes):
    """By label, so that a node in two output requests counts once."""
    values = field.getSubset(region=nodes).values
    return dict((value.nodeLabel, float(value.data[2])) for value in values)


def rows(odb):
    """Each frame as a list of (name, value)."""
    step = odb.steps["TENSION"]
    gauges = named_set(odb, "nodeSets", "GAUGES")
    ligament = named_set(odb, "nodeSets", "LIGAMENT")
    pulled = named_set(odb, "nodeSets", "PULLED")
    path = named_set(odb, "elementSets", "CRACKPATH")
    energies = [(name, energy_history(step, name)) for name in ENERGIES]
    for frame in step.frames:
        fields = frame.fieldOutputs
        if "RF" not in fields.keys():
            continue
        cells = fields["STATUS"].getSubset(region=path).values
        row = [
            ("time", frame.frameValue),
            ("force_at_flaw", -sum(axial(fields["RF"], ligament).values())),
            ("force_at_end", sum(axial(fields["RF"], pulled).values())),
            ("cells_left", len(set(cell.elementLabel for cell in cells if cell.data > 0.5))),
        ]
        row += [(name, nearest(history, frame.frameValue)) for name, history in energies]
        row += [("U3_%d" % node, u) for node, u in sorted(axial(fields["U"], gauges).items())]
        yield row


def main():
    odb = openOdb("job.odb", readOnly=True)
    try:
        table = list(rows(odb))
    finally:
        odb.close()
    with open("history.csv", "w") as out:
        out.write(",".join(name for name, _ in table[0]) + "\n")
        for row in table:
            out.write(",".join("%.8e" % value for _, value in row) + "\n")


if __name__ == "__main__":
    main()
