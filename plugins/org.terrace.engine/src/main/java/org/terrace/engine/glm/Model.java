package org.terrace.engine.glm;

import java.util.List;
import java.util.stream.Stream;
import org.terrace.engine.rating.Response;
import org.terrace.engine.rating.Terms;

/** What is fitted: a response, a family and terms. */
public record Model(Response response, Family family, Terms terms) {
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
        return new Model(response, family, others);
    }

    public Model with(Response other) {
        return new Model(other, family, terms);
    }

    /** Returns this model with one more variable. */
    public Model with(Terms.Variable added) {
        return new Model(response, family, terms.with(added));
    }
}
