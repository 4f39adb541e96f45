# Construye el expediente con cada cambio. Defina la variable de CI SANIDOC_SOURCE con lo que recibe
# «pip install»: la URL git de sanidoc, o la ruta de su wheel. Con SANIDOC_TOKEN, un token con permiso
# «api», el resumen se publica además como comentario de la solicitud de fusión.
variables:
  PROYECTO: .
  GIT_DEPTH: "0"
expediente:
  image: python:3.12
  rules:
    - if: $CI_PIPELINE_SOURCE == "merge_request_event"
    - if: $CI_COMMIT_BRANCH == $CI_DEFAULT_BRANCH
  cache:
    key: sanidoc
    paths: [expediente/.sanidoc]
    when: always
  script:
    - pip install "${SANIDOC_SOURCE:?Defina la variable SANIDOC_SOURCE}"
    # El estado 1 indica que una verificación falla: los documentos existen, y el trabajo falla al final.
    - sanidoc build "$PROYECTO" --out expediente --junit hallazgos.xml || { test $? = 1 && touch no-cumple; }
    - |
      if [ -n "${CI_MERGE_REQUEST_DIFF_BASE_SHA:-}" ]; then
        base="$(mktemp -d)/base"
        git worktree add --detach "$base" "$CI_MERGE_REQUEST_DIFF_BASE_SHA"
        sanidoc diff "$PROYECTO" --base "$base/$PROYECTO" --out expediente --markdown resumen.md ||
          echo "No se pudo comparar con la rama base; vea el registro del trabajo." > resumen.md
        if [ -n "${SANIDOC_TOKEN:-}" ]; then
          curl --fail --silent --show-error --header "PRIVATE-TOKEN: $SANIDOC_TOKEN" --data-urlencode body@resumen.md \
            "$CI_API_V4_URL/projects/$CI_PROJECT_ID/merge_requests/$CI_MERGE_REQUEST_IID/notes"
        fi
      fi
    - test ! -e no-cumple
  artifacts:
    when: always
    expose_as: Expediente
    paths: [expediente/, resumen.md]
    exclude: [expediente/.sanidoc/**/*]
    reports:
      junit: hallazgos.xml
