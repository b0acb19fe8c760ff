# Stands in for your own solver: reads a deck, prints a log, and writes history.csv.
# The model is a toy that gives curves of the right shape. Do not assess a pipe with it.
$1 !~ /^#/ { deck[$1] = $2 }

END {
  depth = deck["thickness"] - deck["ligament"]
  if (deck["ligament"] <= 0) {
    print "*ERROR the crack is through the wall"
    exit 1
  }
  severity = depth / deck["ligament"] * sqrt(deck["flaw_length"] / deck["thickness"])
  print "strain [%],force [kN],ctod [mm]" > "history.csv"
  for (step = 1; step <= 200; step++) {
    strain = 0.0004 * step
    ctod = 4 * deck["thickness"] * severity * strain
    stress = deck["proof_stress"] * (strain / 0.002) ^ deck["hardening"]
    force = stress * deck["width"] * deck["thickness"] * exp(-strain - ctod / deck["ligament"] / 4)
    if (force > peak) peak = force
    printf "%.2f,%.6f,%.6f\n", 100 * strain, force / 1000, ctod > "history.csv"
  }
  printf "Peak force = %.1f kN\n", peak / 1000
  print "Analysis complete"
}
