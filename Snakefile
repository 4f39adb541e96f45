"""Builds one project's dossier: snakemake -c2 --config project=DIR [out=OUT] [only=SUB]

Opening the build reads the project and gives each job a file under jobs/, with its own slice of the inputs and a
fingerprint of its code. Which earlier results a job needs depends on the project, so `build.needs` names them.
Jobs work inside OUT/.sanidoc; only the rule `dossier` touches the dossier itself.
"""

from sanidoc.build.snakefile import open_build

build = open_build(config, workflow)


workdir: build.folder


onstart:
    build.start()


localrules:
    dossier,


rule dossier:
    """Publishes the files that changed, with manifiesto.json and index.html."""
    input:
        job="jobs/dossier/resumen.json.job",
        results=build.published_jobs,
    output:
        "out/dossier/resumen.json",
    log:
        "logs/dossier/resumen.log",
    run:
        build.run(output[0], log[0])


# Calculations. {sub} is a subproject's code, and {name} that of its result under calculo/.


rule demand:
    """People, daily volumes and design flows; in a town, also what each outlet hands on."""
    input:
        job="jobs/demand/{sub}/{name}.json.job",
        results=build.needs("demand"),
    output:
        "out/demand/{sub}/{name}.json",
    log:
        "logs/demand/{sub}/{name}.log",
    threads: build.threads
    run:
        build.run(output[0], log[0])


rule network:
    """Pressures and pipe sizes of a building's tree, or of a town's looped network."""
    input:
        job="jobs/network/{sub}/{name}.json.job",
        results=build.needs("network"),
    output:
        "out/network/{sub}/{name}.json",
    log:
        "logs/network/{sub}/{name}.log",
    threads: build.threads
    run:
        build.run(output[0], log[0])


rule tanks:
    """Volumes, levels and pipework of cisterns and regulating tanks."""
    input:
        job="jobs/tanks/{sub}/{name}.json.job",
        results=build.needs("tanks"),
    output:
        "out/tanks/{sub}/{name}.json",
    log:
        "logs/tanks/{sub}/{name}.log",
    threads: build.threads
    run:
        build.run(output[0], log[0])


rule pumps:
    """Pump sets and chlorination of a building; a station with its wet well and force main."""
    input:
        job="jobs/pumps/{sub}/{name}.json.job",
        results=build.needs("pumps"),
    output:
        "out/pumps/{sub}/{name}.json",
    log:
        "logs/pumps/{sub}/{name}.log",
    threads: build.threads
    run:
        build.run(output[0], log[0])


rule sewer:
    """Sizes, slopes, inverts and chambers of a building's sewer or a town's."""
    input:
        job="jobs/sewer/{sub}/{name}.json.job",
        results=build.needs("sewer"),
    output:
        "out/sewer/{sub}/{name}.json",
    log:
        "logs/sewer/{sub}/{name}.log",
    threads: build.threads
    run:
        build.run(output[0], log[0])


rule septic:
    """The grease trap; the septic tank, plant or holding tank; and the reuse or outfall of the effluent."""
    input:
        job="jobs/septic/{sub}/{name}.json.job",
        results=build.needs("septic"),
    output:
        "out/septic/{sub}/{name}.json",
    log:
        "logs/septic/{sub}/{name}.log",
    threads: build.threads
    run:
        build.run(output[0], log[0])


rule drains:
    """Absorption pits and infiltration trenches."""
    input:
        job="jobs/drains/{sub}/{name}.json.job",
        results=build.needs("drains"),
    output:
        "out/drains/{sub}/{name}.json",
    log:
        "logs/drains/{sub}/{name}.log",
    threads: build.threads
    run:
        build.run(output[0], log[0])


rule storm:
    """Design rain, gutters, downpipes and storm collectors."""
    input:
        job="jobs/storm/{sub}/{name}.json.job",
        results=build.needs("storm"),
    output:
        "out/storm/{sub}/{name}.json",
    log:
        "logs/storm/{sub}/{name}.log",
    threads: build.threads
    run:
        build.run(output[0], log[0])


rule terceros:
    """What the works occupy of a third party's land."""
    input:
        job="jobs/terceros/{sub}/{name}.json.job",
        results=build.needs("terceros"),
    output:
        "out/terceros/{sub}/{name}.json",
    log:
        "logs/terceros/{sub}/{name}.log",
    threads: build.threads
    run:
        build.run(output[0], log[0])


rule export:
    """EPANET and SWMM models of the calculated networks."""
    input:
        job="jobs/export/{sub}/{name}.json.job",
        results=build.needs("export"),
    output:
        "out/export/{sub}/{name}.json",
    log:
        "logs/export/{sub}/{name}.log",
    threads: build.threads
    run:
        build.run(output[0], log[0])


rule cubicaciones:
    """Quantities of all that the design stages list."""
    input:
        job="jobs/cubicaciones/{sub}/{name}.json.job",
        results=build.needs("cubicaciones"),
    output:
        "out/cubicaciones/{sub}/{name}.json",
    log:
        "logs/cubicaciones/{sub}/{name}.log",
    threads: build.threads
    run:
        build.run(output[0], log[0])


rule presupuesto:
    """Unit prices and the budget; also the comparison of alternatives."""
    input:
        job="jobs/presupuesto/{sub}/{name}.json.job",
        results=build.needs("presupuesto"),
    output:
        "out/presupuesto/{sub}/{name}.json",
    log:
        "logs/presupuesto/{sub}/{name}.log",
    threads: build.threads
    run:
        build.run(output[0], log[0])


rule programa:
    """The construction schedule."""
    input:
        job="jobs/programa/{sub}/{name}.json.job",
        results=build.needs("programa"),
    output:
        "out/programa/{sub}/{name}.json",
    log:
        "logs/programa/{sub}/{name}.log",
    threads: build.threads
    run:
        build.run(output[0], log[0])


rule totales:
    """The whole project's cost, by subproject, chapter, stage and source of funds."""
    input:
        job="jobs/totales/{sub}/{name}.json.job",
        results=build.needs("totales"),
    output:
        "out/totales/{sub}/{name}.json",
    log:
        "logs/totales/{sub}/{name}.log",
    threads: build.threads
    run:
        build.run(output[0], log[0])


# Documents. {name} is the document's initials; the ZIP holds its Word, PDF and other files.


rule doc_resumen:
    """The executive summary, of a subproject or of the whole project."""
    input:
        job="jobs/doc_resumen/{sub}/{name}.zip.job",
        results=build.needs("doc_resumen"),
        attachments=build.attachments("doc_resumen"),
    output:
        "out/doc_resumen/{sub}/{name}.zip",
    log:
        "logs/doc_resumen/{sub}/{name}.log",
    threads: build.threads
    run:
        build.run(output[0], log[0])


rule doc_memoria:
    """The design report."""
    input:
        job="jobs/doc_memoria/{sub}/{name}.zip.job",
        results=build.needs("doc_memoria"),
        attachments=build.attachments("doc_memoria"),
    output:
        "out/doc_memoria/{sub}/{name}.zip",
    log:
        "logs/doc_memoria/{sub}/{name}.log",
    threads: build.threads
    run:
        build.run(output[0], log[0])


rule doc_ete:
    """The particular specifications, one clause for each partida."""
    input:
        job="jobs/doc_ete/{sub}/{name}.zip.job",
        results=build.needs("doc_ete"),
        attachments=build.attachments("doc_ete"),
    output:
        "out/doc_ete/{sub}/{name}.zip",
    log:
        "logs/doc_ete/{sub}/{name}.log",
    threads: build.threads
    run:
        build.run(output[0], log[0])


rule doc_etg:
    """The general specifications."""
    input:
        job="jobs/doc_etg/{sub}/{name}.zip.job",
        results=build.needs("doc_etg"),
        attachments=build.attachments("doc_etg"),
    output:
        "out/doc_etg/{sub}/{name}.zip",
    log:
        "logs/doc_etg/{sub}/{name}.log",
    threads: build.threads
    run:
        build.run(output[0], log[0])


rule doc_presupuesto:
    """The budget, with its workbooks, its BC3 file and its schedule."""
    input:
        job="jobs/doc_presupuesto/{sub}/{name}.zip.job",
        results=build.needs("doc_presupuesto"),
        attachments=build.attachments("doc_presupuesto"),
    output:
        "out/doc_presupuesto/{sub}/{name}.zip",
    log:
        "logs/doc_presupuesto/{sub}/{name}.log",
    threads: build.threads
    run:
        build.run(output[0], log[0])


rule doc_anexos:
    """Long tables, the arithmetic of the quantities, and attached files."""
    input:
        job="jobs/doc_anexos/{sub}/{name}.zip.job",
        results=build.needs("doc_anexos"),
        attachments=build.attachments("doc_anexos"),
    output:
        "out/doc_anexos/{sub}/{name}.zip",
    log:
        "logs/doc_anexos/{sub}/{name}.log",
    threads: build.threads
    run:
        build.run(output[0], log[0])


rule doc_pas138:
    """The annex for the environmental permit of a private sewerage, PAS 138."""
    input:
        job="jobs/doc_pas138/{sub}/{name}.zip.job",
        results=build.needs("doc_pas138"),
        attachments=build.attachments("doc_pas138"),
    output:
        "out/doc_pas138/{sub}/{name}.zip",
    log:
        "logs/doc_pas138/{sub}/{name}.log",
    threads: build.threads
    run:
        build.run(output[0], log[0])


rule doc_plano:
    """The drawings, in DXF and PDF."""
    input:
        job="jobs/doc_plano/{sub}/{name}.zip.job",
        results=build.needs("doc_plano"),
        attachments=build.attachments("doc_plano"),
    output:
        "out/doc_plano/{sub}/{name}.zip",
    log:
        "logs/doc_plano/{sub}/{name}.log",
    threads: build.threads
    run:
        build.run(output[0], log[0])


# A stage or a kind of document that was added with no rule of its own gets one like those above.
for task, ending in build.tasks_without_a_rule():

    rule:
        name:
            task
        input:
            job=f"jobs/{task}/{{sub}}/{{name}}{ending}.job",
            results=build.needs(task),
            attachments=build.attachments(task),
        output:
            f"out/{task}/{{sub}}/{{name}}{ending}",
        log:
            f"logs/{task}/{{sub}}/{{name}}.log",
        threads: build.threads
        run:
            build.run(output[0], log[0])
