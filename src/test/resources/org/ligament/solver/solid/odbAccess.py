"""Stands in for Abaqus's module, with only what extract.py may use. It reads the deck's own sets.

The pipe stretches evenly to 4 %, its force peaks at 3 %, and its crack loses a cell each frame.
Inertia adds 2 % to the force at its end.
"""
from types import SimpleNamespace as Record

FRAMES = 9


class Field:
    def __init__(self, value):
        self.value = value

    def getSubset(self, region):
        """Each value comes twice, as if from overlapping output requests."""
        return Record(values=2 * [self.value(label, place) for place, label in enumerate(region)])


def read_mesh():
    axial, sets, keyword = {}, {}, ""
    for line in open("mesh.inp"):
        fields = line.strip().split(",")
        if line.startswith("*"):
            keyword, name = fields[0], fields[-1].split("=")[1]
        elif keyword == "*NODE":
            axial[int(fields[0])] = float(fields[3])
        elif keyword in ("*NSET", "*ELSET"):
            sets.setdefault(name, []).extend(map(int, fields))
    return axial, sets


def openOdb(path, readOnly):
    axial, sets = read_mesh()
    period = float(open("job.inp").read().split("EXPLICIT\n,")[1].split()[0])

    def share(node):
        return 1.02 / len(sets["PULLED"]) if axial[node] > 0 else -1 / len(sets["LIGAMENT"])

    def frame(number):
        strain = 0.005 * number
        force = 6e6 * (1 - ((strain - 0.03) / 0.03) ** 2)
        fields = {
            "U": Field(lambda node, _: Record(nodeLabel=node, data=(0, 0, strain * (axial[node] + 20)))),
            "RF": Field(lambda node, _: Record(nodeLabel=node, data=(0, 0, force * share(node)))),
            "STATUS": Field(lambda cell, place: Record(elementLabel=cell, data=float(place >= number))),
        }
        return Record(frameValue=period * number / (FRAMES - 1), fieldOutputs=fields)

    frames = [frame(number) for number in range(FRAMES)]
    frames.insert(3, Record(frameValue=0.3 * period, fieldOutputs={"U": None}))
    energies = {"ALLKE": 1.0, "ALLIE": 100.0, "ALLAE": 1.0}
    history = {name: Record(data=((0.0, 0.0), (period, value))) for name, value in energies.items()}
    step = Record(frames=frames, historyRegions={"Assembly": Record(historyOutputs=history)})
    instance = Record(nodeSets=sets, elementSets=sets)
    return Record(
        steps={"TENSION": step},
        rootAssembly=Record(instances={"PART-1-1": instance}, nodeSets={}, elementSets={}),
        close=lambda: None,
    )
