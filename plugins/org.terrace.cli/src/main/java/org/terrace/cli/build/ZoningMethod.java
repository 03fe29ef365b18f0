package org.terrace.cli.build;

/** One way from policies to territories. To add one, write such a class and list it in {@code Methods}. */
public interface ZoningMethod {
    /** Returns the value of {@code --method}, which is also the method's folder in test-workflows. */
    String name();

    /** Returns the heading of the workflow's banner. */
    String title();

    /** Returns a sentence or two for the banner. */
    String description();

    /** Adds the nodes that lead from the model sample to each unit's territory, and those that price and test them. */
    void draw(Stages stages);
}
