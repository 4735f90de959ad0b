# Names to ask for: each paper, and each job of a rule that has wildcards.

TARGETS = {
    paper: (f"Make all the results of {about['authors']}.", outputs_under(f"results/{paper}/"))
    for paper, about in read_yaml("data/papers.yaml").items()
}
TARGETS |= {
    name: (f"Make {known['output'][0]}, by the rule {known['rule']}.", known["output"])
    for name, known in jobs_so_far().items()
    if name != known["rule"]
}
TARGETS["step"] = ("Do nothing. Earlier releases had a rule of this name.", [])

for target, (description, files) in TARGETS.items():

    rule:
        name:
            target
        input:
            files,

    workflow.get_rule(target).docstring = description
