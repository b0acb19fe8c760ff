printf 'strain,force_N,ctod_mm\n0,0,0\n0.01,20,1\n0.02,1,2\n' > history.csv
echo gap 0.5
