package org.terrace.cli.methods;

import java.util.List;
import org.terrace.cli.build.ZoningMethod;
import org.terrace.engine.run.InputException;
import org.terrace.engine.run.Phrases;

/** The values of {@code --method}. */
public final class Methods {
    /** Every method, the default first. */
    public static final List<ZoningMethod> ALL = List.of(
            new AutoMethod(),
            new WhittakerMethod(),
            new CarMethod(),
            new MvacMethod(),
            new WardMethod(),
            new AdjacencyMethod(),
            new DistanceMethod(),
            new CartMethod(),
            new MarsMethod(),
            new AndersonMethod(),
            new JenningsMethod());

    private Methods() {}

    public static List<String> names() {
        return ALL.stream().map(ZoningMethod::name).toList();
    }

    /** Finds a method by its name in any letter case. */
    public static ZoningMethod named(String name) {
        return ALL.stream()
                .filter(method -> method.name().equalsIgnoreCase(name.strip()))
                .findFirst()
                .orElseThrow(() -> new InputException("There is no method " + Phrases.quote(name) + ". Choose among "
                        + String.join(", ", names()) + "."));
    }
}
