"""The same torque, speed and bore checks in other engines. Each factory loads the catalogue once, and returns a function of the duty."""

import json

FIELDS = ("rated_torque", "max_speed", "bore_min", "bore_max")


def plain_loop(sizes):
    def run(torque, speed, driver, driven):
        return {
            size["name"]
            for size in sizes
            if torque <= size["rated_torque"]
            and speed <= size["max_speed"]
            and size["bore_min"] <= driver <= size["bore_max"]
            and size["bore_min"] <= driven <= size["bore_max"]
        }

    return run


def plain_loop_with_margins(sizes):
    """As an explanation needs it: every check of every size, with its demand, limit and margin."""

    def run(torque, speed, driver, driven):
        passing = set()
        for size in sizes:
            pairs = [(torque, size["rated_torque"]), (speed, size["max_speed"])]
            pairs += [
                pair for shaft in (driver, driven) for pair in ((size["bore_min"], shaft), (shaft, size["bore_max"]))
            ]
            checks = [(demand <= limit, demand, limit, limit / (demand or 1) - 1) for demand, limit in pairs]
            if all(check[0] for check in checks):
                passing.add(size["name"])
        return passing

    return run


CLIPS_CHECKS = {
    "torque": "(<= ?torque ?rated_torque)",
    "speed": "(<= ?speed ?max_speed)",
    "driver": "(<= ?bore_min ?driver ?bore_max)",
    "driven": "(<= ?bore_min ?driven ?bore_max)",
}


def _clips(sizes, tests):
    import clips

    environment, fired = clips.Environment(), []
    environment.define_function(lambda name: fired.append(name), "fired")
    environment.build(f"(deftemplate size (slot name) {' '.join(f'(slot {field})' for field in FIELDS)})")
    for name, test in tests.items():
        pattern = " ".join(f"({field} ?{field})" for field in FIELDS)
        environment.build(
            f"(defrule {name} (duty ?torque ?speed ?driver ?driven) (size (name ?name) {pattern}) (test {test}) => (fired ?name))"
        )
    for size in sizes:
        environment.find_template("size").assert_fact(**size)

    def run(*duty):
        fired.clear()
        fact = environment.assert_string(f"(duty {' '.join(map(str, duty))})")
        environment.run()
        fact.retract()
        return set(fired)

    return run


def clips_one_rule(sizes):
    return _clips(sizes, {"passes": f"(and {' '.join(CLIPS_CHECKS.values())})"})


def clips_rule_per_check(sizes):
    """Each failed check fires, so that the reasons are known."""
    failing, names = (
        _clips(sizes, {name: f"(not {test})" for name, test in CLIPS_CHECKS.items()}),
        {size["name"] for size in sizes},
    )
    return lambda *duty: names - failing(*duty)


def zen_table(sizes):
    import zen

    columns = ("torque", "speed", "driver", "driven")
    rows = [
        {
            "_id": str(index),
            "torque": f"<= {size['rated_torque']}",
            "speed": f"<= {size['max_speed']}",
            "name": json.dumps(size["name"]),
        }
        | dict.fromkeys(("driver", "driven"), f"[{size['bore_min']}..{size['bore_max']}]")
        for index, size in enumerate(sizes)
    ]
    table = {
        "hitPolicy": "collect",
        "inputs": [{"id": name, "name": name, "field": name} for name in columns],
        "outputs": [{"id": "name", "name": "name", "field": "name"}],
        "rules": rows,
    }
    nodes = [
        {"id": "in", "name": "in", "type": "inputNode"},
        {"id": "table", "name": "table", "type": "decisionTableNode", "content": table},
        {"id": "out", "name": "out", "type": "outputNode"},
    ]
    edges = [{"id": "a", "sourceId": "in", "targetId": "table"}, {"id": "b", "sourceId": "table", "targetId": "out"}]
    decision = zen.ZenEngine().create_decision(json.dumps({"nodes": nodes, "edges": edges}))
    return lambda *duty: {
        row["name"] for row in decision.evaluate(dict(zip(columns, duty, strict=True)))["result"] or ()
    }


def durable_fact_per_size(sizes):
    """The duty is copied into each fact, since joining two facts can crash this engine."""
    from durable import engine

    class Quiet(engine.Host):
        def _run(self):
            pass

    pairs = [
        ("torque", "rated_torque"),
        ("speed", "max_speed"),
        *(pair for shaft in ("driver", "driven") for pair in (("bore_min", shaft), (shaft, "bore_max"))),
    ]
    passing = set()
    rules = {
        "boot": {"all": [{"m": {"k": "boot"}}], "run": lambda context: None},
        "passes": {
            "all": [{"m": {"$and": [{"$lte": {low: {"$m": high}}} for low, high in pairs]}}],
            "run": lambda context: passing.add(context.m.name),
        },
    }
    host = Quiet({"sizes": rules})

    def run(torque, speed, driver, driven):
        passing.clear()
        host.assert_fact("sizes", {"sid": "run", "k": "boot"})
        for size in sizes:
            try:
                host.assert_fact(
                    "sizes",
                    {"sid": "run", "torque": torque, "speed": speed, "driver": driver, "driven": driven, **size},
                )
            except engine.MessageNotHandledException:
                continue
        host.delete_state("sizes", "run")
        return set(passing)

    return run


PEERS = {
    "Python loop, verdicts only": plain_loop,
    "Python loop, with margins (the floor)": plain_loop_with_margins,
    "zen-engine, one decision table": zen_table,
    "CLIPS, one rule for all checks": clips_one_rule,
    "CLIPS, a rule for each check": clips_rule_per_check,
    "durable-rules, a fact for each size": durable_fact_per_size,
}
