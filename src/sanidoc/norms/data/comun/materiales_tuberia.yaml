# By pipe family, from makers' catalogues. Moduli are short-term: Spangler's lag factor gives the long term.
# The Maitencillo thesis heads its table kg/m² (the figures are kgf/cm²) and swaps PVC with HDPE.
hdpe: {modulo_kgf_cm2: 14276, poisson: 0.46, hazen_williams: 140, plastico: true}
pvc: {modulo_kgf_cm2: 28100, poisson: 0.46, hazen_williams: 140, plastico: true}
acero: {modulo_kgf_cm2: 2100000, poisson: 0.27, hazen_williams: 100, plastico: false}
