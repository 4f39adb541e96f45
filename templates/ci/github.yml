# Construye el expediente con cada cambio. Defina la variable de repositorio SANIDOC_SOURCE
# con lo que recibe «pip install»: la URL git de sanidoc, o la ruta de su wheel.
name: sanidoc
"on": [push, pull_request]
permissions:
  contents: read
  pull-requests: write
env:
  PROYECTO: .
jobs:
  expediente:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
        with:
          fetch-depth: 0
          persist-credentials: false
      - uses: actions/setup-python@v5
        with:
          python-version: "3.12"
      - name: Instalar
        env:
          SANIDOC_SOURCE: ${{ vars.SANIDOC_SOURCE }}
        run: pip install "${SANIDOC_SOURCE:?Defina la variable SANIDOC_SOURCE}"
      - uses: actions/cache@v4
        with:
          path: expediente/.sanidoc
          key: sanidoc-${{ github.sha }}
          restore-keys: sanidoc-
      - name: Construir
        # El estado 1 indica que una verificación falla: los documentos existen, y el trabajo falla al final.
        run: sanidoc build "$PROYECTO" --out expediente --junit hallazgos.xml || { test $? = 1 && touch no-cumple; }
      - name: Comparar con la rama base
        if: github.event_name == 'pull_request'
        env:
          BASE: ${{ github.event.pull_request.base.sha }}
        run: |
          git worktree add --detach "$RUNNER_TEMP/base" "$BASE"
          sanidoc diff "$PROYECTO" --base "$RUNNER_TEMP/base/$PROYECTO" --out expediente --markdown resumen.md ||
            echo "No se pudo comparar con la rama base; vea el registro del trabajo." > resumen.md
          cat resumen.md >> "$GITHUB_STEP_SUMMARY"
      - name: Comentar
        if: github.event_name == 'pull_request' && !github.event.pull_request.head.repo.fork
        env:
          GH_TOKEN: ${{ github.token }}
          NUMERO: ${{ github.event.pull_request.number }}
        run: gh pr comment "$NUMERO" --body-file resumen.md
      - uses: actions/upload-artifact@v4
        with:
          name: expediente
          path: |
            expediente
            hallazgos.xml
      - name: Exigir que el diseño cumpla
        run: test ! -e no-cumple
