package org.terrace.cli.examples;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import org.terrace.cli.build.BuiltWorkflow;
import org.terrace.cli.build.DataStage;
import org.terrace.cli.build.Request;
import org.terrace.cli.build.Shortcut;
import org.terrace.cli.build.Stages;
import org.terrace.cli.methods.Methods;
import org.terrace.cli.workflow.Node;
import org.terrace.cli.workflow.Workflow;
import org.terrace.nodes.data.query.CellQueryFactory;
import org.terrace.nodes.evaluation.crossvalidation.CrossValidationFactory;
import org.terrace.nodes.step.PortKind;

/** The source of the workflows in test-workflows. */
public final class Examples {
    private Examples() {}

    /** Returns each workflow by the name of its folder: those of the methods as {@code demo} builds them, and the others. */
    public static Map<String, Workflow> all() {
        Map<String, Function<Example, Workflow>> others = Map.of(
                "compare", ThesisExamples::compare,
                "diagnostics", ThesisExamples::diagnostics,
                "hierarchy", ThesisExamples::hierarchy,
                "handover", HandoverExample::draw,
                "validation", Examples::validation,
                "cells", Examples::cells,
                "vehicles", VehiclesExample::draw,
                "scores", ScoresExample::draw,
                "coordinates", PointExamples::coordinates,
                "auxiliaries", PointExamples::auxiliaries);
        Map<String, Workflow> workflows = new TreeMap<>();
        others.forEach((name, example) -> workflows.put(name, example.apply(new Example())));
        Methods.ALL.forEach(method -> workflows.put(
                method.name(), BuiltWorkflow.of(method, Request.DEMO).workflow()));
        workflows.put(
                "premium",
                BuiltWorkflow.of(
                                Methods.ALL.get(0),
                                new Request(
                                        null,
                                        Map.of(Shortcut.BOUNDS, "0.7,1.4", Shortcut.MAX_JUMP, "0.3"),
                                        List.of(),
                                        true))
                        .workflow());
        return workflows;
    }

    private static Workflow validation(Example e) {
        Stages stages = e.data().stages();
        Node folds = stages.then(CrossValidationFactory.class, "Three folds").set("folds", "3");
        int column = stages.nextColumn();
        e.write(Example.figures(folds, 0), "validation.csv", column, 1);
        e.write(folds.output(PortKind.UNITS), "stability.csv", column, 3)
                .set("columns", "unit,stability,mean_price,price_spread");
        stages.frame(
                "Cross-validation",
                "The default method is repeated without each fold in turn, boundaries included, and scored on that fold.");
        return e.finish(
                "How good are the territories, and how stable?",
                "Deviance saved and Gini with their standard errors." + Example.SIMULATED);
    }

    private static Workflow cells(Example e) {
        Node query = DataStage.SIMULATED
                .nameIn(e.add(CellQueryFactory.class, "Name your columns", 0, 0))
                .set("keptColumns", "basement");
        e.write(Example.figures(query, 0), "query.csv", 2, 0);
        e.builder.frame(
                0,
                2,
                "Query",
                "In the writer's place, put Table Row to Variable and then a database or Spark query node. Its result takes the place of the policies in any other workflow.");
        return e.finish(
                "Policies that stay in a database",
                "The query sums a portfolio into tariff cells, from which Terrace gets the results of the policies.");
    }
}
