DESIGNS = read_yaml("data/inputs/harrell_sen/inputs.yaml")["designs"]
SIZES = [f"{design['n']}_{design['k']}" for design in DESIGNS]
SIMULATIONS = expand("results/harrell_sen/simulation_{size}.json", size=SIZES)


use rule step as harrell_sen_tables with:
    input:
        **study("harrell_sen.tables"),
    output:
        record="results/harrell_sen/tables.json",
        curves="results/harrell_sen/power_curves.csv",
    log:
        "logs/harrell_sen_tables.log",


for design, size in enumerate(SIZES):

    rule:
        name:
            f"harrell_sen_simulation_{size}"
        input:
            **study("harrell_sen.simulation", formulas=False),
            tables="results/harrell_sen/tables.json",
        output:
            record=SIMULATIONS[design],
        log:
            f"logs/harrell_sen_simulation_{size}.log",
        resources:
            **RESOURCES,
        params:
            **JOB,
            settings=dict(design=design, seed=config["seed"], replicates=config["replicates"]),
        shell:
            COMMAND


use rule step as harrell_sen_text with:
    input:
        **study("harrell_sen.text", formulas=False),
        tables="results/harrell_sen/tables.json",
        simulations=SIMULATIONS,
    output:
        record="results/harrell_sen/text.json",
    log:
        "logs/harrell_sen_text.log",


use rule step as harrell_sen_comparison with:
    input:
        **study("harrell_sen.comparison", formulas=False),
    output:
        table="results/harrell_sen/comparison.csv",
    log:
        "logs/harrell_sen_comparison.log",
    params:
        settings=dict(seed=config["seed"], replicates=config["comparison_replicates"]),


use rule step as harrell_sen_equations with:
    input:
        **study("harrell_sen.equations"),
    output:
        record="results/harrell_sen/equations.json",
    log:
        "logs/harrell_sen_equations.log",
    params:
        settings=dict(seed=config["seed"]),


use rule step as harrell_sen_report with:
    input:
        code=source_of("papers.harrell_sen.report"),
        claims=CLAIMS,
        tables="results/harrell_sen/tables.json",
        simulations=SIMULATIONS,
        curves="results/harrell_sen/power_curves.csv",
        comparison="results/harrell_sen/comparison.csv",
    output:
        **figures("harrell_sen", "problem", "power", "scatter"),
    log:
        "logs/harrell_sen_report.log",
