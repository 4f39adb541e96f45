"""Builds one project's dossier: snakemake -c2 --config project=DIR [out=OUT] [only=SUB]

Opening the build reads the project and gives each job a file with its own slice of the inputs and a
fingerprint of its code. Jobs work inside OUT/.sanidoc; only the last rule touches the dossier itself.
"""

from sanidoc.workflow.snakefile import open_build

build = open_build(config, workflow)


workdir: build.folder


onstart:
    build.start()


localrules:
    dossier,


rule dossier:
    """Publishes the files that changed, with manifiesto.json and index.html."""
    input:
        build.inputs("dossier"),
    output:
        build.output("dossier"),
    run:
        build.run(output[0])


# One rule per stage (demand, network, ...) and per kind of document (doc_memoria, doc_ete, ...).
for task in build.tasks:

    rule:
        name:
            task
        input:
            build.inputs(task),
        output:
            build.output(task),
        threads: build.threads
        run:
            build.run(output[0])
