package org.terrace.engine.glm;

import java.util.List;
import java.util.stream.Stream;
import org.terrace.engine.rating.Response;
import org.terrace.engine.rating.Terms;

/**
 * What is fitted: a response, a family and terms.
 *
 * @param scalesErrors whether a Poisson model's errors and tests allow for Pearson's dispersion, as those of the others do
 */
public record Model(Response response, Family family, Terms terms, boolean scalesErrors) {
    public Model(Response response, Family family, Terms terms) {
        this(response, family, terms, false);
    }

    /** Returns every column that the model reads. */
    public List<String> columns() {
        return Stream.concat(response.columns().stream(), terms.columns().stream())
                .distinct()
                .toList();
    }

    /** Returns those columns and one more, such as that of the unit codes. */
    public List<String> columnsAnd(String other) {
        return Stream.concat(columns().stream(), Stream.of(other)).toList();
    }

    public Model with(Terms others) {
        return new Model(response, family, others, scalesErrors);
    }

    public Model with(Response other) {
        return new Model(other, family, terms, scalesErrors);
    }

    public Model with(Family other) {
        return new Model(response, other, terms, scalesErrors);
    }

    /** Returns this model with one more variable. */
    public Model with(Terms.Variable added) {
        return with(terms.with(added));
    }

    /** Tells whether the claims are counted as Poisson's. */
    public boolean isPoisson() {
        return family instanceof PowerFamily power && power.power() == 1;
    }
}
